import type { ComponentType } from 'react';
import type { Capabilities, Offer } from '../model/capabilities';

/** What `panels/<name>/panel.ts` exports by default. */
export interface PanelDefinition {
  /** The folder's name. */
  id: string;
  title: string;
  /** Strokes on a 16 by 16 grid, as an SVG path. */
  icon: string;
  /** Tabs stand in this order. */
  position: number;
  /** It is offered only by a host that has all of these. */
  needs: readonly (keyof Capabilities)[];
  /** Its view, fetched when the panel is first opened. */
  load?(): Promise<{ default: ComponentType }>;
  /** Work that makes its first opening quick. It is done once, when the page has come to rest. */
  prepare?(host: Offer): Promise<unknown> | undefined;
  /** Comes with the bar itself, for a panel that must work when the server is gone. With `load`, it stands in only then. */
  View?: ComponentType;
  /** Its tab and the floating button show the error counts, and a new error raises a toast. */
  listsErrors?: boolean;
}

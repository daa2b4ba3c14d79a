import type { ComponentType } from 'react';
import type { Capabilities, Offer } from '../model/capabilities';

/** What `panels/<name>/panel.ts` exports by default. */
export interface PanelDefinition {
  /** The name of the panel's folder. */
  id: string;
  title: string;
  /** Strokes on a 16 by 16 grid, as an SVG path. */
  icon: string;
  /** Tabs are sorted by this number. */
  position: number;
  /** The panel is shown only if the host has all of these capabilities. */
  needs: readonly (keyof Capabilities)[];
  /** Loads the panel's view when it is first opened. */
  load?(): Promise<{ default: ComponentType }>;
  /** Does work that makes the panel's first opening quick. It is called once, when the page is idle. */
  prepare?(host: Offer): Promise<unknown> | undefined;
  /**
   * A view that is bundled with the bar, for a panel that must work when the server is down. If `load` is also given,
   * this view is used only while the server is down.
   */
  View?: ComponentType;
  /** If true, the panel's tab and the floating button show the error counts, and a new error raises a toast. */
  listsErrors?: boolean;
}

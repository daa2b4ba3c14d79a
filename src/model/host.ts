import type { Source } from '../utils/signal';
import type { Callback, Run } from './callbacks';
import type { LayoutNode } from './layout';

export interface ReloadStatus {
  /** `updating` clears the error list, apart from build errors; the next state gives the red boxes another try. */
  state: 'on' | 'off' | 'paused' | 'updating' | 'failed';
  /** When the app was last updated, in milliseconds since 1970. */
  updatedAt?: number;
  tookMs?: number;
}

/** What an app tells the bar about itself. Every part is optional; a panel without data is not shown. */
export interface Host {
  /** The dependency graph, for the Callbacks panel. */
  callbacks?: Source<readonly Callback[]>;
  /** Recent calls of those callbacks, oldest first. The host bounds the list. */
  runs?: Source<readonly Run[]>;
  /** The app's state, for the Layout panel. */
  layout?: Source<readonly LayoutNode[]>;
  /** Makes props editable. Return a sentence that says what happened; throw to refuse the value. */
  setProp?(node: LayoutNode, prop: string, value: unknown): string | undefined;
  /** The elements to outline for a component's id. Default: the element with that id. */
  findElements?(id: string): Element[];
  /** Hot reload's status, and those of its controls that the app has. */
  reload?: { status: Source<ReloadStatus>; pause?(): void; resume?(): void; now?(): void };
}

/** What a page needs to follow live edits. */
import type { Integer } from './numbers';

export interface Stylesheet {
  url: string;
  modified: number;
  /** Dash puts the file on new pages. */
  isLinked: boolean;
}

export interface AssetVersion {
  stylesheets: Stylesheet[];
  /** A checksum of the other files in the assets folder. */
  otherAssets: number;
}

/** Which state of its code and its assets the server has. */
export interface ServerVersion extends AssetVersion {
  process: string;
  /** The number of live edits that this process has made. */
  version: Integer;
  /** Saves can be applied without a restart. */
  isInPlace: boolean;
  isPaused: boolean;
  /** The callbacks that have changed since the version that the page named. Without it, anything may have changed. */
  callbacks?: string[];
  hasLayout?: boolean;
}

/** What a callback does besides computing its Outputs. Only `none` is proven. */
export type SideEffects = 'none' | 'unknown' | 'likely';

export type PauseAction = 'pause' | 'resume' | 'renew' | 'leave' | 'let-through';

import type { Host } from '../../model/host';
import type { PublicPanelName } from '../../store/panelNames';

export interface DevbarProps {
  /** The app's own callbacks, runs and state, for the Callbacks and Layout panels. Keep its parts stable. */
  host?: Host;
  /**
   * Where the server's log and errors come from; read once, on mount. Default: the endpoint that the Vite plugin
   * or `devbar.tag()` named in the page. The URL must be on the page's own origin.
   */
  endpoint?: { url: string; token: string };
  /** Errors to leave out: text that the message contains, or a pattern that the title matches. */
  ignore?: readonly (string | RegExp)[];
  /** The panels to offer. Default: all that have data. */
  panels?: readonly PublicPanelName[];
}

/** Dash's own menu stays in the page: tests read its error count, and other plugins put their panels in it. */
import type * as ReactTypes from 'react';
import type { FrameworkMenu } from '../../../model/capabilities';
import { isRecord, parseJson } from '../../../utils/json';
import { createSignal } from '../../../utils/signal';
import { replaceElements } from './elementSwaps';

// The count is clipped instead of hidden, since Selenium reads no text from an element that is not displayed.
const COUNT_STAYS_READABLE = '.test-devtools-error-count{visibility:visible}';
const BESIDE_OUR_BUTTON = '.dash-debug-menu__outer{margin-right:112px}';
const STYLES = {
  hidden: `.dash-debug-menu__outer{visibility:hidden;clip-path:inset(100%);transition:none!important}${COUNT_STAYS_READABLE}`,
  plugins: `#dash-debug-menu__errors-button{visibility:hidden;position:absolute;clip-path:inset(100%)}
    #dash-debug-menu__callback-graph-button,.dash-debug-menu__content>:is(.dash-debug-menu__divider,.dash-debug-menu__version,.dash-debug-menu__status){display:none!important}
    ${COUNT_STAYS_READABLE}${BESIDE_OUR_BUTTON}`,
  whole: BESIDE_OUR_BUTTON,
};

/** Dash's list of errors opens by itself, and renders all errors again for each new one. */
function drawErrorsOnlyIn(menu: FrameworkMenu, React: typeof ReactTypes) {
  class WhileShown extends React.Component<{ draw(): ReactTypes.ReactNode }> {
    private stop?: () => void;
    override componentDidMount() {
      this.stop = menu.isShown.subscribe(() => this.forceUpdate());
    }
    override componentWillUnmount() {
      this.stop?.();
    }
    override render() {
      return menu.isShown.get() ? this.props.draw() : null;
    }
  }
  replaceElements(React, (type, props, create) =>
    'clickHandler' in props && 'errors' in props && 'connected' in props
      ? create(WhileShown, { draw: () => create(type, props) })
      : undefined,
  );
}

/** `attach` must run before the renderer reads its configuration. */
export function controlDashMenu(isShownAtFirst: boolean): { menu: FrameworkMenu; attach(): void } {
  const isShown = createSignal(isShownAtFirst);
  const exists = createSignal(false);
  const menu = { label: "Dash's menu", exists, isShown, toggle: () => isShown.set(!isShown.get()) };

  function attach() {
    const element = document.getElementById('_dash-config');
    const config = parseJson(element?.textContent);
    if (!element || !isRecord(config) || !config.ui) return;
    exists.set(true);
    // A menu that nobody sees has no reason to ask Plotly for the newest version.
    if (!isShownAtFirst) element.textContent = JSON.stringify({ ...config, disable_version_check: true });
    const hasPlugins = Array.isArray(config.dev_tools) && config.dev_tools.length > 0;
    const sheet = new CSSStyleSheet();
    const restyle = () => sheet.replaceSync(isShown.get() ? STYLES.whole : STYLES[hasPlugins ? 'plugins' : 'hidden']);
    isShown.subscribe(restyle);
    restyle();
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    const { React } = window as { React?: typeof ReactTypes };
    if (React) drawErrorsOnlyIn(menu, React);
  }

  return { menu, attach };
}

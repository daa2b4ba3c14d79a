import type * as ReactTypes from 'react';
import { isRecord } from '../utils/json';
import { fitted, isInline } from './fitting';

export interface Size {
  width: number;
  height: number;
}

export interface RedBoxContent {
  /** The component's label, such as `Graph #sales`. */
  label: string;
  message: string;
  /** The crashed component's props. Those that are HTML attributes are copied to the box. */
  props: Record<string, unknown>;
  size?: Size;
  /** The tags of the elements around it, innermost first. */
  around: string[];
  onOpen(): void;
  onRetry(): void;
  onElement(element: HTMLElement | null): void;
}

// The box lives in the app's own DOM, so it is styled inline and adds no stylesheet.
const COLOURS = { background: '#fef3f2', color: '#912018' };
const BOX: ReactTypes.CSSProperties = {
  boxSizing: 'border-box',
  padding: '8px 10px',
  border: '1px solid #d92d20',
  borderRadius: 6,
  font: '12px/1.45 system-ui, sans-serif',
  textAlign: 'left',
  overflow: 'auto',
  cursor: 'pointer',
};
const BUTTON: ReactTypes.CSSProperties = { all: 'unset', outline: 'revert', cursor: 'pointer' };
const MESSAGE: ReactTypes.CSSProperties = { display: 'block', overflowWrap: 'anywhere', whiteSpace: 'pre-line' };
const MAX_MESSAGE = 220;

function attributesOf(props: Record<string, unknown>): Record<string, unknown> {
  const carriesOver = ([name, value]: [string, unknown]) =>
    /^(id$|className$|data-|aria-)/.test(name) && /^(string|number|boolean)$/.test(typeof value);
  return Object.fromEntries(Object.entries(props).filter(carriesOver));
}

/** Properties that would change the box's colours, on which its text must stay readable. */
const PAINT = /^(-?webkit-?)?(background|color|opacity|filter|mix-?blend|text-?(fill|shadow))/i;

/** The style may be the very prop that crashed the component. */
function usableStyle(style: unknown): Record<string, unknown> {
  const isUsable = ([name, value]: [string, unknown]) =>
    /^[a-z-]/i.test(name) && !PAINT.test(name) && (typeof value === 'string' || typeof value === 'number');
  return isRecord(style) ? Object.fromEntries(Object.entries(style).filter(isUsable)) : {};
}

/** Renders the red box with the host's React, whichever version that is. */
export function renderRedBox(React: typeof ReactTypes, content: RedBoxContent): ReactTypes.ReactNode {
  const { label, message, props, size, around } = content;
  const element = React.createElement;
  const lastSize = size && {
    width: size.width,
    minWidth: 'min(160px, 100%)',
    maxWidth: '100%',
    minHeight: size.height,
  };
  const own = usableStyle(props.style);
  const stopAnd = (action: () => void) => (event: ReactTypes.MouseEvent) => {
    // The app's own handlers further up must not take this for a click on the component.
    event.stopPropagation();
    event.preventDefault();
    action();
  };
  const [button, asButton] = around.includes('button') ? ['span', {}] : ['button', { type: 'button' }];
  const box = element(
    isInline(around) ? 'span' : 'div',
    {
      ...attributesOf(props),
      'data-devbar': 'crashed',
      ref(node: HTMLElement | null) {
        // The component's classes carry over, and those of Bootstrap set colours with `!important`.
        for (const [name, value] of Object.entries(COLOURS)) node?.style.setProperty(name, value, 'important');
        content.onElement(node);
      },
      style: { ...BOX, ...COLOURS, ...(isInline(around) && { display: 'inline-block' }), ...lastSize, ...own },
      onClick: stopAnd(content.onOpen),
    },
    element(
      button,
      {
        ...asButton,
        style: { ...BUTTON, float: 'right', marginLeft: 12, color: COLOURS.color, textDecoration: 'underline' },
        onClick: stopAnd(content.onRetry),
      },
      'Retry',
    ),
    element(
      button,
      {
        ...asButton,
        title: 'Show this error in the dev bar',
        style: { ...BUTTON, color: COLOURS.color, fontWeight: 600 },
      },
      `${label} crashed`,
    ),
    element(
      'span',
      { style: { ...MESSAGE, color: COLOURS.color } },
      message.length > MAX_MESSAGE ? `${message.slice(0, MAX_MESSAGE)}…` : message,
    ),
  );
  return fitted(React, box, label, around);
}

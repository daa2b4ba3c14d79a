/** Labels use a fixed-width font, so the worker can size nodes without measuring text. */
const CHARACTER_WIDTH = 7.3;
const MAX_LABEL = 34;

export const NODE_PADDING = 10;
export const HEADER_HEIGHT = 22;
export const ROW_HEIGHT = 17;

export function shorten(label: string): string {
  // A dict id reads well enough without its quotes.
  const plain = label.startsWith('{') ? label.replaceAll('"', '') : label;
  const half = MAX_LABEL / 2;
  return plain.length > MAX_LABEL ? `${plain.slice(0, half)}…${plain.slice(1 - half)}` : plain;
}

export function widthFor(labels: string[]): number {
  const longest = labels.reduce((most, label) => Math.max(most, shorten(label).length), 4);
  return Math.ceil(longest * CHARACTER_WIDTH) + 2 * NODE_PADDING;
}

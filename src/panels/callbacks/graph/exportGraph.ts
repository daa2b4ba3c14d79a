import { edgePath } from './geometry';
import type { Labels } from './labels';
import { HEADER_HEIGHT, NODE_PADDING, ROW_HEIGHT, shorten } from './metrics';
import type { Drawing, EdgeRole, Graph, GraphNode } from './types';

const DASHES: Record<EdgeRole, string> = { input: '', output: '', state: '5 4', indirect: '1 4' };
const ARROWS: Record<EdgeRole, string> = { input: '-->', output: '-->', state: '-. State .->', indirect: '-.->' };

/** Everything but letters, digits and a few harmless marks becomes a numbered entity. */
function escaped(text: string, start: string): string {
  return text.replace(/[^\p{L}\p{N} ._-]/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    const isLegalInXml = code >= 32 && (code < 0xd800 || code > 0xdfff) && code !== 0xfffe && code !== 0xffff;
    return `${start}${isLegalInXml ? code : 0xfffd};`;
  });
}

function nodeSvg({ x, y, width, height, label, props, callback, tag, inCycle }: GraphNode, labels: Labels): string {
  const text = (content: string, top: number, style: string) =>
    `<text x="${x + NODE_PADDING}" y="${y + top}" ${style}>${escaped(content, '&#')}</text>`;
  const isCallback = callback !== undefined;
  const look = isCallback
    ? `rx="15" fill="#eaf0fe" stroke="${inCycle ? '#875200' : '#2457d6'}"`
    : 'rx="5" fill="#fff" stroke="#9aa3b2"';
  return [
    `<rect x="${x}" y="${y}" width="${width}" height="${height}" ${look}/>`,
    text(isCallback ? shorten(label) : labels.short(label), isCallback ? 19 : 16, 'font-weight="600"'),
    tag ? text(shorten(tag), 34, 'fill="#586174"') : '',
    ...props.map((prop, row) => text(shorten(prop), HEADER_HEIGHT + row * ROW_HEIGHT + 11, 'fill="#586174"')),
  ].join('');
}

/** Exports the graph as a standalone SVG in light colours. */
export function toSvg(drawing: Drawing, labels: Labels): string {
  const edges = drawing.edges.map((edge) => {
    const { line, head } = edgePath(drawing, edge);
    const colour = edge.inCycle ? '#875200' : '#7b8596';
    return `<path d="${line}" fill="none" stroke="${colour}" stroke-dasharray="${DASHES[edge.role] || 'none'}"/><path d="${head}" fill="${colour}"/>`;
  });
  const [width, height] = [drawing.width + 80, drawing.height + 80].map(Math.ceil);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="-40 -40 ${width} ${height}" font-family="monospace" font-size="12">`,
    `<rect x="-40" y="-40" width="${width}" height="${height}" fill="#fff"/>`,
    ...edges,
    ...drawing.nodes.map((node) => nodeSvg(node, labels)),
    '</svg>\n',
  ].join('\n');
}

/**
 * Exports the graph as Mermaid, with one node for each prop and without the copies that only serve the bar's layout.
 */
export function toMermaid({ nodes, edges }: Graph, labels: Labels): string {
  const lines = new Map<string, string>();
  function nameOf(index: number, prop: string): string {
    const { callback, label } = nodes[index] as GraphNode;
    const shape =
      callback === undefined
        ? `["${escaped(labels.ofProp({ id: label, prop }), '#')}"]`
        : `(["${escaped(label, '#') || ' '}"])`;
    const key = callback === undefined ? shape : String(index);
    if (!lines.has(key)) lines.set(key, `n${lines.size}${shape}`);
    return /^n\d+/.exec(lines.get(key) ?? '')?.[0] ?? '';
  }
  const arrows = edges.map(({ from, to, prop, role }) => `${nameOf(from, prop)} ${ARROWS[role]} ${nameOf(to, prop)}`);
  return `${['flowchart LR', ...lines.values(), ...arrows].join('\n  ')}\n`;
}

import { expect, test } from 'vitest';
import { followNode } from './followNode';
import { allNodes, type LayoutNode } from './layout';

/** A text is a paragraph, `#name` has an id, and a list is a container. As in Dash, keys are positions. */
type Sketch = string | Sketch[];

function nodeOf(sketch: Sketch, key = '0'): LayoutNode {
  if (typeof sketch !== 'string')
    return { key, type: 'Div', props: {}, children: sketch.map((child, index) => nodeOf(child, `${key}.${index}`)) };
  return { key, type: 'P', id: sketch.startsWith('#') ? sketch : undefined, props: { children: sketch } };
}

test.each<[string, Sketch, string, Sketch, string | undefined]>([
  ['a sibling is added before it', ['a', 'b'], 'b', ['new', 'a', 'b'], 'b'],
  ['it changes places', ['a', 'b'], 'b', ['b', 'a'], 'b'],
  ['its own text changes', ['a', 'b'], 'b', ['a', 'c'], 'c'],
  ['it is removed', ['a', 'b', 'c'], 'b', ['a', 'c'], undefined],
  ['its container moves', [['a'], ['b']], 'b', [['new'], ['a'], ['b']], 'b'],
  ['it is wrapped', ['a', 'b'], 'b', ['a', ['b']], 'b'],
  ['its id moves', ['#a', ['x']], '#a', [['x', '#a']], '#a'],
])('follows a node when %s', (_, before, text, after, expected) => {
  const roots = [nodeOf(before)];
  const key = allNodes(roots).find(({ props }) => props.children === text)?.key ?? '';
  expect(followNode(key, roots, [nodeOf(after)])?.props.children).toBe(expected);
});

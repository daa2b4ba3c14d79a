import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { DashComponent } from '../renderer/state';
import { merge } from './merge';

const make = (type: string, props: Record<string, unknown>): DashComponent => ({ namespace: 'html', type, props });
const merged = (before: unknown, live: unknown, next: unknown) => merge({}, new Map(), { before, live, next });

const { tree } = fc.letrec<{ tree: DashComponent }>((tie) => ({
  tree: fc
    .tuple(
      fc.constantFrom('Div', 'P'),
      fc.record(
        {
          value: fc.nat(2),
          children: fc.oneof(fc.constant('text'), tie('tree'), fc.array(tie('tree'), { maxLength: 3 })),
        },
        { requiredKeys: [], noNullPrototype: true },
      ),
    )
    .map(([type, props]) => make(type, props)),
}));

test('a page that nobody has touched becomes the new layout', () => {
  const property = fc.property(tree, tree, (before, next) => {
    expect(merged(before, structuredClone(before), next)).toEqual(next);
  });
  fc.assert(property, { seed: 14 });
});

test('a value follows its id into a new container, unless the save changes it', () => {
  const field = (id: string, value: string) => make('Input', { id, value });
  const page = (...children: unknown[]) => make('Div', { children });
  const next = page(make('Main', { children: field('a', '') }), field('b', 'new default'));
  expect(merged(page(field('a', ''), field('b', '')), page(field('a', 'typed'), field('b', 'typed')), next)).toEqual(
    page(make('Main', { children: field('a', 'typed') }), field('b', 'new default')),
  );
});

import { expect, test } from 'vitest';
import type { Callback } from '../../../../model/callbacks';
import { createSignal } from '../../../../utils/signal';
import type { RendererState } from '../../renderer/state';
import { createLabeller } from './labeller';

const id = 'e3e70682-c209-4cac-629f-6fbed82c07cd';

const component = (type: string, props: object = {}, ...children: unknown[]) => ({
  type,
  namespace: 'any',
  props: children.length ? { ...props, children } : props,
});
const div = (...children: unknown[]) => component('Div', {}, ...children);
const label = (text: string, props = {}) => component('Label', props, text);
const input = component('Input', { id });

function labelIn(layout: unknown, { of = id, callbacks = [] as Callback[] } = {}) {
  return createLabeller(createSignal({ layout }), createSignal(callbacks))([of]).get().get(of)?.text;
}

test.each([
  ['Switch "Live"', component('Switch', { id, label: 'Live' })],
  ['Button "Save"', component('Button', { id }, component('Span', { className: 'icon' }, 'disk'), 'Save')],
  ['Graph "Sales"', component('Graph', { id, figure: { layout: { title: { text: '<b>Sales</b><br>by day' } } } })],
  ['Markdown "Notes"', component('Markdown', { id }, '\n# Notes\nMore')],
  ['Input "Search"', component('Input', { id, placeholder: 'Search' })],
  ['Input "Named"', div(label('Before'), input, label('Named', { htmlFor: id }))],
  ['Input "Titled"', div(input, component('Span', { id: `${id}_title` }, 'Titled'))],
  ['Input "Before"', div(label('Before:'), component('Br'), div(input))],
  ['Input "Around"', component('Label', {}, 'Around', input)],
  ['Div "Inside"', component('Div', { id }, div(label('Inside'), component('Input')))],
  ['Input #e3e7', div(label('Of another', { htmlFor: 'another' }), input)],
  ['Input #e3e7', div(label('Of the first'), component('Input'), input)],
  ['Input #e3e7', div(component('H1', {}, 'My app'), input)],
  ['Store #e3e7', div(label('Not of a store'), component('Store', { id }))],
  ['#e3e7', div()],
])('%s (%#)', (expected, layout) => expect(labelIn(layout)).toBe(expected));

test('text that a callback writes is no title', () => {
  const callbacks = [{ id: 'f', name: 'f', inputs: [], outputs: [{ id, prop: 'children' }] }];
  expect(labelIn(component('Div', { id }, '42'), { callbacks })).toBe('Div #e3e7');
});

test('a helper takes the title of its namesake, or else of its trigger', () => {
  const of = `${id}_done`;
  const store = component('Store', { id: of });
  expect(labelIn(div(label('Name'), input, store), { of })).toBe('Store "Name" done');
  const callbacks = [{ id: 'f', name: 'f', inputs: [{ id: 'go', prop: 'n' }], outputs: [{ id: of, prop: 'data' }] }];
  expect(labelIn(div(component('Button', { id: 'go' }, 'Go'), store), { of, callbacks })).toBe('Store "Go" done');
});

test('a title comes from the validation layout too, and is kept', () => {
  const button = (text: string) => component('Button', { id }, text);
  const state = createSignal<RendererState>({ config: { validation_layout: button('Start') } });
  const labeller = createLabeller(state, createSignal([]));
  expect(labeller([id]).get().get(id)?.text).toBe('Button "Start"');
  state.set({ layout: button('Stop') });
  expect(labeller([id]).get().get(id)?.text).toBe('Button "Start"');
});

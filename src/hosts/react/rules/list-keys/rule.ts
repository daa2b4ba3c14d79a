import type { Case, Explain, ReactRule } from '../../diagnosis/reactRule';
import { labelled } from '../../diagnosis/sources';

/** React 18 names the element around the list, where React 19 names the item. */
function itemBlamed({ fault, element, thrownAt }: Case, hasKey: boolean): Case['element'] {
  const site = fault.trace.message.startsWith('Warning: ') ? (thrownAt ?? element) : undefined;
  const items = site?.scope?.elements.filter(({ isItem, attributes }) => isItem && hasKey === !!attributes.key) ?? [];
  const item = items.length === 1 ? items[0] : items.find(({ line }) => site && line >= site.line);
  return site && item ? { ...site, line: item.line, uses: [item] } : site && { ...site, uses: [] };
}

const listKeys: Explain = (given) => {
  const { text } = given;
  const repeated = /two children with the same key, `(.*?)`/.exec(text)?.[1];
  if (repeated === undefined && !/^Each child in a list should have a unique "key"/.test(text)) return undefined;
  const element = itemBlamed(given, repeated !== undefined) ?? given.element;
  const nearby = element?.scope?.elements.filter(({ line }) => line >= element.line) ?? [];
  if (repeated !== undefined) {
    const keyed = nearby.find(({ attributes }) => attributes.key);
    const value = /^(\[object Object\]|NaN|undefined|null)$/.test(repeated)
      ? `\`${repeated}\` (it is not a string or a number)`
      : `\`${repeated}\``;
    return {
      places: element && [labelled(element, keyed?.line ?? element.line, 'the key is given here')],
      explanation: {
        cause: `${keyed ? `\`key={${keyed.attributes.key}}\`` : 'The key'} is ${value} for several items, so React confuses the items when the list changes.`,
        fix: 'Use a value that differs for every item, such as its id.',
      },
    };
  }
  const use = element?.uses.at(-1);
  const isInside = !use?.attributes.key && nearby.slice(1, 2).some(({ attributes }) => attributes.key);
  const fixes = [
    use?.attributes.key && `\`${use.attributes.key}\` is undefined. Use a value that every item has.`,
    element?.uses.some(({ type }) => !type) && 'Write `<Fragment key={item.id}>` for `<>`, which cannot have a key.',
    isInside && 'Move the `key` to the outermost element that the `map` returns.',
  ];
  return {
    places: element && [labelled(element, element.line, 'the items are created here')],
    explanation: {
      cause: `The items of this list${element?.scope ? ` in \`${element.scope.name}\`` : ''} have no \`key\`. React needs it to identify each item when the list changes.`,
      fix:
        fixes.find(Boolean) ||
        'Add a key that is different for every item to the element that the `map` returns: `key={item.id}`.',
    },
  };
};

export default {
  id: 'list-keys',
  title: 'Items of a list without a key, or with the same one',
  explain: listKeys,
} satisfies ReactRule;

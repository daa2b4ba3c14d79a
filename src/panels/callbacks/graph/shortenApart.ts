import type { IdLabel } from '../../../model/idLabels';
import { groupBy } from '../../../utils/groupBy';
import { shorten } from './metrics';

/** Keeps the start of the text, the word in which it first differs from similar texts, and its end. */
function showDifference({ text, room }: IdLabel, firstDifference: number): string {
  const start = Math.floor(room / 4);
  const wordSoFar = /[\p{L}\p{N}]{0,6}$/u.exec(text.slice(0, firstDifference))?.[0] ?? '';
  const rest = text.slice(Math.max(start, firstDifference - wordSoFar.length));
  return `${text.slice(0, start)}…${shorten(rest, room - start - 1)}`;
}

function firstDifferenceOf(texts: string[]): number {
  const sorted = texts.toSorted();
  const [first = '', last = ''] = [sorted[0], sorted.at(-1)];
  let index = 0;
  while (index < first.length && first[index] === last[index]) index++;
  return index;
}

/** Shortens distinct texts so that they fit and stay distinct. Returns the shortened texts by their key. */
export function shortenApart(labels: ReadonlyMap<string, IdLabel>): Map<string, string> {
  const taken = new Set<string>();
  const tooLong: (IdLabel & { key: string })[] = [];
  for (const [key, label] of labels) {
    if (label.text.length > label.room) tooLong.push({ ...label, key });
    else taken.add(label.text);
  }

  const counts = new Map<string, number>();
  function numbered(text: string, room: number): string {
    let free = text;
    while (taken.has(free)) {
      counts.set(text, (counts.get(text) ?? 1) + 1);
      const number = ` (${counts.get(text)})`;
      free = shorten(text, room - number.length) + number;
    }
    taken.add(free);
    return free;
  }

  const shortened = new Map<string, string>();
  for (const [cut, lookAlikes] of groupBy(tooLong, ({ text, room }) => shorten(text, room))) {
    const difference = lookAlikes.length > 1 ? firstDifferenceOf(lookAlikes.map(({ text }) => text)) : undefined;
    for (const label of lookAlikes) {
      shortened.set(
        label.key,
        numbered(difference === undefined ? cut : showDifference(label, difference), label.room),
      );
    }
  }
  return shortened;
}

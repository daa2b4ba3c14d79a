const MAX_LENGTH = 200;

/** Returns the edit distance between two words. Swapping two neighbouring letters counts as one edit. */
function distance(a: string, b: string): number {
  let [older, previous]: [number[], number[]] = [[], Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replace = (previous[j - 1] ?? 0) + Number(a[i - 1] !== b[j - 1]);
      row[j] = Math.min(
        replace,
        (previous[j] ?? 0) + 1,
        (row[j - 1] ?? 0) + 1,
        swapped ? (older[j - 2] ?? 0) + 1 : Infinity,
      );
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length] ?? 0;
}

const simplified = (word: string) => word.slice(0, MAX_LENGTH).toLowerCase().replace(/[-_ ]/g, '');

/** Returns the option of which `word` is probably a typo, or undefined if there is a tie or nothing is close. */
export function nearest(word: string, options: Iterable<string>, maxEdits = 3): string | undefined {
  const wanted = simplified(word);
  const limit = wanted.length < 3 ? 0 : Math.min(maxEdits, Math.max(1, Math.floor(wanted.length / 3)));
  const scored = [...new Set(options)]
    .filter((option) => option !== word && Math.abs(simplified(option).length - wanted.length) <= limit)
    .map((option) => ({ option, edits: distance(wanted, simplified(option)) }))
    .filter(({ edits }) => edits <= limit)
    .sort((a, b) => a.edits - b.edits);
  return scored[0]?.edits === scored[1]?.edits ? undefined : scored[0]?.option;
}

/** The one option that differs from `word` only in capitals, spaces, hyphens and underscores. */
export function respelt(word: string, options: Iterable<string>): string | undefined {
  const wanted = simplified(word);
  const same = [...new Set(options)].filter((option) => option !== word && simplified(option) === wanted);
  return same.length === 1 ? same[0] : undefined;
}

/** The nearest of a few options, however far it is. */
export function closest(word: string, options: readonly string[]): string | undefined {
  const edits = (option: string) => distance(simplified(word), simplified(option));
  return options.toSorted((a, b) => edits(a) - edits(b))[0];
}

/** Returns the id that was probably meant. An id on another page is not a typo, and nor is "graph-2" for "graph-1". */
export function nearestId(id: string, known: readonly string[]): string | undefined {
  const withoutNumbers = (text: string) => text.replace(/\d+/g, '0');
  const others = known.filter((other) => withoutNumbers(other) !== withoutNumbers(id));
  return known.includes(id) ? undefined : nearest(id, others);
}

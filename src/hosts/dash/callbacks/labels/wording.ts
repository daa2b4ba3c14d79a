import type { IdLabel } from '../../../../model/idLabels';
import { fieldsOf, valuesOnly, withKeys } from './dictIds';
import { firstDistinct } from './firstDistinct';
import { abbreviations, generatedParts, replaceParts, writtenWords } from './generatedParts';

/** A dict id that is longer than this is shown without its keys. */
const MAX_WITH_KEYS = 34;
const ROOM_FOR_NAME = 30;
const MAX_ROOM = 46;

/** What is known of the component behind an id. */
export interface ComponentName {
  type?: string;
  title?: string;
}

/** An id that is hard to read, with the labels that can be made without knowing its component. */
interface Spelling {
  /** The id's generated parts, abbreviated. */
  marks: string[];
  /** The ways to write the id, best first. */
  forms: string[];
  /** The part of the id that a person wrote. */
  written: string;
}

const spaced = (...words: (string | undefined)[]) => words.filter(Boolean).join(' ');

function spell(id: string, parts: string[], abbreviate: (part: string) => string): Spelling {
  const marks = parts.map(abbreviate);
  const short = (text: string) => replaceParts(text, parts, abbreviate);
  const fields = fieldsOf(id);
  if (!fields) return { marks, forms: [short(id)], written: writtenWords(id, parts) };
  const keyed = short(withKeys(fields));
  const written = fields.filter(([, value]) => !parts.some((part) => value.includes(part)));
  return {
    marks,
    forms: keyed.length > MAX_WITH_KEYS ? [short(valuesOnly(fields)), keyed] : [keyed],
    written: written.length ? valuesOnly(written) : '',
  };
}

function wordingsOf({ marks, forms, written }: Spelling, name: ComponentName | undefined): string[] {
  if (!name) return forms;
  const untitled = forms.map((form) => spaced(name.type, form));
  if (!name.title) return untitled;
  const titled = spaced(name.type, `"${name.title}"`, written);
  return [titled, spaced(titled, ...marks), ...untitled];
}

/** Prepares the labels of these ids. `write` builds them from what is known when it is called. */
export function labelWriter(ids: readonly string[]) {
  const partsOfIds = ids.map(generatedParts);
  const abbreviated = firstDistinct(new Set(partsOfIds.flat()), abbreviations);
  const abbreviate = (part: string) => abbreviated.get(part) ?? part;
  const spellings = new Map<string, Spelling>();
  ids.forEach((id, index) => {
    const parts = partsOfIds[index] ?? [];
    if (parts.length || id.startsWith('{')) spellings.set(id, spell(id, parts, abbreviate));
  });

  function write(nameOf: (id: string) => ComponentName | undefined): Map<string, IdLabel> {
    const labels = new Map<string, IdLabel>();
    if (!spellings.size) return labels;
    // The readable ids are included, so that no generated label can equal one of them.
    const texts = firstDistinct(ids, (id) => {
      const spelling = spellings.get(id);
      return spelling ? wordingsOf(spelling, spelling.marks.length ? nameOf(id) : undefined) : [];
    });
    spellings.forEach(({ marks, written }, id) => {
      const text = texts.get(id) ?? id;
      labels.set(id, { text, room: Math.min(MAX_ROOM, marks.length ? ROOM_FOR_NAME + written.length : text.length) });
    });
    return labels;
  }

  return { hasGenerated: abbreviated.size > 0, write };
}

/** What the libraries that Dash apps use have renamed or removed. A test checks the table against what is installed. */
import TABLE from './movedNames.json';

interface Group {
  library: string;
  /** The first version that is known to be without the old names. */
  since: string;
  /** `attribute`, `keyword`, `module`, `value`, or a Plotly `figure`'s property or `trace`'s type. */
  kind: string;
  /** The modules, classes, functions or settings that had them; `*` for any of the library's. */
  of: string[];
  renamed?: Record<string, string | undefined>;
  /** Each with what to do instead. */
  removed?: Record<string, string | undefined>;
}

export interface Move {
  /** "pandas 2.0" */
  release: string;
  now?: string;
  advice?: string;
}

const GROUPS: Group[] = TABLE;

function isAtLeast(version: string, since: string): boolean {
  return version.localeCompare(since, 'en', { numeric: true }) >= 0;
}

/** `versions` are those installed. Without them, the caller knows by itself that the name is gone. */
export function moveOf(
  kind: string,
  owners: string[],
  name: string,
  versions?: Record<string, string>,
): Move | undefined {
  for (const { library, since, renamed = {}, removed = {}, ...group } of GROUPS) {
    const isOwner = group.of.some((one) => owners.includes(one) || (one === '*' && owners.includes(library)));
    if (group.kind !== kind || !isOwner || !(Object.hasOwn(renamed, name) || Object.hasOwn(removed, name))) continue;
    if (versions && !isAtLeast(versions[library] ?? '0', since)) continue;
    return { release: `${library.replaceAll('_', '-')} ${since}`, now: renamed[name], advice: removed[name] };
  }
  return undefined;
}

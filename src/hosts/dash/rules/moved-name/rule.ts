import type { DashRule, Explain } from '../../diagnosis/dashRule';
import { type MissingName, missingNameOf } from '../../diagnosis/python/missingNames';
import { moveOf } from '../../diagnosis/python/movedNames';

function renaming({ kind, name }: MissingName, now: string): string {
  const [outer, inner] = now.split('.');
  if (kind === 'figure' && inner) {
    return `Replace \`${name}\` with \`${outer}_${inner}\`. In a dict, write \`"${outer}": {"text": …, "${inner}": …}\`.`;
  }
  return kind === 'value' ? `Replace \`"${name}"\` with \`"${now}"\`.` : `Replace \`${name}\` with \`${now}\`.`;
}

const movedName: Explain = (given) => {
  const missing = missingNameOf(given);
  const move = missing && moveOf(missing.kind, missing.owners, missing.name, given.facts.versions);
  if (!move) return undefined;
  const { kind, name, subject } = missing;
  const what = kind === 'module' ? `The package \`${name}\`` : `\`${name}\` of \`${subject}\``;
  return {
    explanation: {
      cause: `${what} is not available since ${move.release}, but older examples still use it.`,
      fix: move.now ? renaming(missing, move.now) : move.advice,
    },
  };
};

export default {
  id: 'moved-name',
  title: 'A name that Dash, Plotly, pandas or a component library has renamed or removed',
  overrides: ['component-arguments', 'unknown-name', 'missing-key'],
  explain: movedName,
} satisfies DashRule;

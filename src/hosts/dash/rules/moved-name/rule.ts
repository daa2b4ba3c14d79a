import type { DashRule, Explain } from '../../diagnosis/dashRule';
import { type LackingName, lackingNameOf } from '../../diagnosis/python/missingNames';
import { moveOf } from '../../diagnosis/python/movedNames';

function renaming({ kind, name }: LackingName, now: string): string {
  const [outer, inner] = now.split('.');
  if (kind === 'figure' && inner) {
    return `Write \`${outer}_${inner}\` for \`${name}\`, or in a dict \`"${outer}": {"text": …, "${inner}": …}\`.`;
  }
  return kind === 'value' ? `Write \`"${now}"\` for \`"${name}"\`.` : `Write \`${now}\` for \`${name}\`.`;
}

const movedName: Explain = (given) => {
  const lacking = lackingNameOf(given);
  const move = lacking && moveOf(lacking.kind, lacking.owners, lacking.name, given.facts.versions);
  if (!move) return undefined;
  const { kind, name, subject } = lacking;
  const what = kind === 'module' ? `The package \`${name}\`` : `\`${name}\` of \`${subject}\``;
  return {
    explanation: {
      cause: `${what} is gone since ${move.release}, but older examples still use it.`,
      fix: move.now ? renaming(lacking, move.now) : move.advice,
    },
  };
};

export default {
  id: 'moved-name',
  title: 'A name that Dash, Plotly, pandas or a component library has renamed or removed',
  overrides: ['component-arguments', 'unknown-name', 'missing-key'],
  explain: movedName,
} satisfies DashRule;

import { asList, asText, isRecord } from '../../model/shapes';
import type { Rule } from '../rule';
import { codeList } from '../words';

export const nearMissPattern: Rule = ({ evidence: { nearMiss }, callback, subject, app }) => {
  if (!isRecord(nearMiss)) return undefined;
  const [lacks, extra] = [asList(nearMiss.lacks, asText), asList(nearMiss.extra, asText)];
  const fixes = [
    nearMiss.quoted &&
      `Write \`${nearMiss.quoted}\` without quotes, and import it: \`from dash import ${nearMiss.quoted}\`.`,
    lacks.length &&
      extra.length &&
      `The pattern has the key ${codeList(extra)} where the component has ${codeList(lacks)}. Use the same in both.`,
    lacks.length && `Add the key ${codeList(lacks)} to the pattern, for example with \`MATCH\` or \`ALL\`.`,
    extra.length && `Remove the key ${codeList(extra)} from the pattern, or add it to the component's id.`,
    `The values of \`${nearMiss.differs}\` differ. Use the same in both.`,
  ];
  return {
    places: callback && [app.placeOfCallback(callback, { id: String(nearMiss.pattern) })],
    explanation: {
      cause: `A pattern of ${subject} matches nothing, so Dash skips it without a word. One component nearly matches, but the keys and fixed values must be exactly the same:`,
      listing: `pattern    ${nearMiss.pattern}\ncomponent  ${nearMiss.component}`,
      fix: fixes.find((fix) => typeof fix === 'string'),
    },
  };
};

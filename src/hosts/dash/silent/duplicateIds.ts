import type { Check } from './check';

const MAX_WARNINGS = 20;

export const duplicateIds: Check = ({ ids, lineageAt }) =>
  [...ids]
    .filter(([, { paths }]) => paths.length > 1)
    .slice(0, MAX_WARNINGS)
    .map(([id, { paths }]) => {
      const lineages = paths.map(lineageAt);
      lineages.sort((a, b) => (a.supplier?.order ?? 0) - (b.supplier?.order ?? 0)).reverse();
      const supplier = lineages[0]?.supplier?.callback;
      const duplicateId = { id, types: lineages.map(({ steps }) => steps.at(-1)?.type) };
      return {
        message: `Two components have the id ${id}`,
        callback: supplier ? { id: supplier } : undefined,
        evidence: { duplicateId, lineages: lineages.map(({ steps }) => steps) },
      };
    });

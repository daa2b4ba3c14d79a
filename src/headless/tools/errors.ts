import { findingOf } from '../findings';
import { explainedErrors } from '../reading';
import { bounded, LISTED, type Tool } from './tool';

export const errors: Tool = async (reading) => {
  const found = (await explainedErrors(reading)).map((diagnostic) => findingOf(diagnostic, reading.naming));
  const gravestFirst = found.sort((a, b) => a.severity.localeCompare(b.severity));
  const environment = found.length ? await reading.host().environment?.describe() : undefined;
  return { errors: bounded(gravestFirst, LISTED.errors), environment };
};

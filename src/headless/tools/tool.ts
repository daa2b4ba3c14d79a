/** What the MCP server's tools share. Every answer is bounded, and masked. */

import { nearest } from '../../diagnostics/nearest';
import type { Place } from '../../diagnostics/places';
import { formatPlace } from '../../diagnostics/trace';
import { type Callback, formatProp, readsOf, writesOf } from '../../model/callbacks';
import { secrecyOfProp, withoutSecrets } from '../../secrets/secretValues';
import { asNumber } from '../../utils/json';
import { preview } from '../../utils/preview';
import type { Naming } from '../findings';
import type { Reading } from '../reading';
import { readableFigure } from './figures';

export interface AgentReading extends Reading {
  /** A coding agent opens the files that an answer names, so their paths start from the app's working folder. */
  naming: Naming;
}

export type Tool = (reading: AgentReading, given: Record<string, unknown>) => Promise<object>;

export const LISTED = { errors: 20, members: 20, names: 200, details: 5, lines: 500, runs: 100 };
export const VALUE_CHARACTERS = 400;

export const limitOf = (given: unknown, most: number) => Math.max(1, Math.min(asNumber(given) ?? most, most));
export const callbacksOf = ({ host }: Reading) => host().callbacks?.get() ?? [];
export const located = ({ naming }: AgentReading, place: Place | undefined) => place && formatPlace(naming(place));
export const titled = (reading: AgentReading, { name, place }: Callback) =>
  place ? `${name} (${located(reading, place)})` : name;

export const namesOf = (callbacks: readonly Callback[]) => callbacks.map(({ name }) => name);

export function bounded<Item>(items: Item[], most: number): (Item | string)[] {
  return items.length > most ? [...items.slice(0, most), `… and ${items.length - most} more`] : items;
}

export function shown(
  { session: { secrets } }: Reading,
  id: string,
  prop: string,
  value: unknown,
  limit = VALUE_CHARACTERS,
) {
  try {
    const readable = prop === 'figure' ? readableFigure(value) : value;
    return preview(withoutSecrets(secrets, readable, secrecyOfProp(id, prop)), limit);
  } catch {
    return '(it holds itself)';
  }
}

/** Describes values that are keyed by `id.prop`. */
export function valuesOf(reading: Reading, values: Record<string, unknown> | undefined) {
  const entries = Object.entries(values ?? {}).slice(0, LISTED.members);
  const split = (name: string) => [name.replace(/\.[^.]*$/, ''), name.replace(/.*\./, '')] as const;
  return values && Object.fromEntries(entries.map(([name, value]) => [name, shown(reading, ...split(name), value)]));
}

export function matching(callbacks: readonly Callback[], wanted: string): Callback[] {
  const named = callbacks.filter(({ name, id }) => name === wanted || id === wanted);
  const touches = (one: Callback) =>
    [...readsOf(one), ...writesOf(one)].some((ref) => [ref.id, formatProp(ref)].includes(wanted));
  return named.length ? named : callbacks.filter(touches);
}

export function unknown(what: string, wanted: string, names: string[]) {
  const meant = nearest(wanted, names);
  return {
    problem: `The page that is open has no such ${what}.`,
    nearest: meant,
    known: bounded([...new Set(names)], LISTED.names),
  };
}

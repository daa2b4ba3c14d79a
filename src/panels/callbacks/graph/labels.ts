import type { PropRef } from '../../../model/callbacks';
import type { IdLabel } from '../../../model/idLabels';
import { MAX_LABEL } from './metrics';
import { shortenApart } from './shortenApart';

/** The label that the panel shows for each id. No two ids have the same label. */
export interface Labels {
  of(id: string): string;
  /** The label, cut to fit a node. */
  short(id: string): string;
  ofProp(ref: PropRef): string;
  /** Returns the label for a prop that is written as `id.prop`. */
  ofPropText(text: string): string;
  /** How many characters a node sets aside for each id that the host has labelled. */
  rooms(): [id: string, room: number][];
}

/** The id in `id.prop`. Ids may hold dots; props never do. */
export const idInPropText = (text: string) => text.slice(0, Math.max(0, text.lastIndexOf('.')));

export function createLabels(ids: readonly string[], fromHost: ReadonlyMap<string, IdLabel>): Labels {
  const of = (id: string) => fromHost.get(id)?.text ?? id;
  const shortened = shortenApart(new Map(ids.map((id) => [id, fromHost.get(id) ?? { text: id, room: MAX_LABEL }])));
  return {
    of,
    short: (id) => shortened.get(id) ?? of(id),
    ofProp: ({ id, prop }) => `${of(id)}.${prop}`,
    ofPropText: (text) => of(idInPropText(text)) + text.slice(idInPropText(text).length),
    rooms: () => [...fromHost].map(([id, { room }]) => [id, room]),
  };
}

import type { DetailedRun } from '../../../model/callbacks';
import { asRecord, isRecord } from '../../../utils/json';

/** Converts `{id: {prop: value}}` to `{"id.prop": value}`. */
export function flattenProps(byId: unknown): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(asRecord(byId)).flatMap(([id, props]) =>
      Object.entries(asRecord(props)).map(([prop, value]) => [`${id}.${prop}`, value]),
    ),
  );
}

export function factsOfHeaders(headers: Headers): Partial<DetailedRun> {
  const entries = (headers.get('Server-Timing') ?? '').replace(/"[^"]*"/g, '').split(',');
  const timings = entries.flatMap((entry) => {
    const ms = /;dur=([\d.]+)/.exec(entry)?.[1];
    return ms ? { name: entry.split(';', 1)[0]?.trim() ?? '', ms: Number(ms) } : [];
  });
  return {
    serverMs: timings.find(({ name }) => name === '__dash_server')?.ms,
    timings: timings.filter(({ name }) => name !== '__dash_server'),
    receivedBytes: Number(headers.get('Content-Length')) || undefined,
  };
}

export function factsOfBody(body: unknown): Pick<DetailedRun, 'patches' | 'sideUpdates'> {
  const { response, sideUpdate } = asRecord(body);
  const patches = Object.entries(flattenProps(response)).flatMap(([output, value]) =>
    isRecord(value) && value.__dash_patch_update ? [[output, value.operations]] : [],
  );
  return { patches: Object.fromEntries(patches), sideUpdates: flattenProps(sideUpdate) };
}

/** What the app declared on the server, and the page was never told. */

import type { Place } from '../../../../diagnostics/places';
import type { PropRef } from '../../../../model/callbacks';
import { readPlace } from '../../../../protocol/readPlaces';
import { asList, asOneOf, asRecord, asText, isRecord } from '../../../../utils/json';
import { idText } from '../../renderer/ids';
import { idCountOf } from '../../renderer/queries';
import type { DashId } from '../../renderer/state';
import type { DashContext } from '../context';

const OBSTACLES = ['late', 'uncalled', 'after-run', 'unimported', 'other-app'] as const;

/** A callback that the source declares, but the page does not know. */
export interface AbsentCallback {
  name: string;
  place: Place;
  /** Those that are spelt out. */
  ends: (PropRef & { role: string; rawId: DashId })[];
  obstacle: (typeof OBSTACLES)[number];
  /** The function around it, the module that it is in, or the variable of the other app. */
  holder: string;
  /** Of `app.run`, or of the other app. */
  related?: Place;
}

export interface RegisteredPage {
  module: string;
  path: string;
  template?: string;
  redirects: string[];
  hasLayout: boolean;
  place?: Place;
}

export interface Declarations {
  /** Of `Dash(…)`. */
  app?: Place;
  layout?: Place;
  /** Of `prevent_initial_callbacks`, if that is on. */
  initialCallsOff?: Place;
  absentCallbacks: AbsentCallback[];
  /** Undefined without `use_pages`. */
  pages?: RegisteredPage[];
  usesPageContainer: boolean;
  /** The paths of the files that have `import dash`; undefined if they are not known. */
  filesWithDash?: string[];
  /** Files in the pages folder that have a layout, but never call `register_page`. */
  unregisteredPages: Place[];
  /** The server's own, with `<variables>`; undefined if they are not known. */
  routes?: string[];
  /** The files of the assets folder, by their URLs' paths; undefined if there are too many. */
  assetPaths?: string[];
}

const text = (value: unknown) => asText(value) ?? '';
const ifTexts = (value: unknown) => (Array.isArray(value) ? asList(value, asText) : undefined);

function readAbsentCallback(value: unknown): AbsentCallback | undefined {
  const { name, ends, holder, related, ...rest } = asRecord(value);
  const [place, obstacle] = [readPlace(rest.place), asOneOf(rest.obstacle, OBSTACLES)];
  if (!place || !obstacle) return undefined;
  const readEnd = ({ id, prop, role }: Record<string, unknown>) => {
    const rawId = isRecord(id) ? id : text(id);
    return { rawId, id: idText(rawId), prop: text(prop), role: text(role) };
  };
  return {
    name: text(name),
    place,
    obstacle,
    ends: asList(ends, asRecord).map(readEnd),
    holder: text(holder),
    related: readPlace(related),
  };
}

function readPage(page: Record<string, unknown>): RegisteredPage {
  return {
    module: text(page.module),
    path: text(page.path),
    template: asText(page.template),
    redirects: asList(page.redirects, asText),
    hasLayout: page.hasLayout !== false,
    place: readPlace(page.place),
  };
}

function readDeclarations(value: unknown): Declarations {
  const answer = asRecord(value);
  return {
    app: readPlace(answer.app),
    layout: readPlace(answer.layout),
    initialCallsOff: readPlace(answer.initialCallsOff),
    absentCallbacks: asList(answer.absentCallbacks, readAbsentCallback),
    pages: Array.isArray(answer.pages) ? asList(answer.pages, asRecord).map(readPage) : undefined,
    usesPageContainer: answer.usesPageContainer !== false,
    filesWithDash: ifTexts(answer.filesWithDash),
    unregisteredPages: asList(answer.unregisteredPages, readPlace),
    routes: ifTexts(answer.routes),
    assetPaths: ifTexts(answer.assetPaths),
  };
}

let last: { callbacks: object; page: string; answer: Promise<Declarations> } | undefined;

/** Asks again when the page has other components, since what built them may have declared more. */
export function declarationsFor({ link, server }: DashContext, callbacks: readonly object[]): Promise<Declarations> {
  const page = `${location.pathname} ${idCountOf(link.state.get())}`;
  if (last?.callbacks !== callbacks || last.page !== page) {
    last = { callbacks, page, answer: server.ask(`declarations?known=${callbacks.length}`).then(readDeclarations) };
  }
  return last.answer;
}

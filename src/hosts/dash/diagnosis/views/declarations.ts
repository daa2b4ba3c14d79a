/** What the app declared on the server, and the page was never told. */

import type { AbsentCallback, Declarations, RegisteredPage } from '../../../../../protocol/app';
import { askOnce, type Outcome } from '../../../../protocol/client';
import { idCountOf } from '../../renderer/queries';
import type { DashContext } from '../context';

export type { AbsentCallback, Declarations, RegisteredPage };

/** No rule can conclude anything from these. */
const NOTHING_KNOWN: Declarations = { absentCallbacks: [], unregisteredPages: [], usesPageContainer: true };

let last: { callbacks: object; answers: Map<string, Promise<Outcome<'GET declarations'>>> } | undefined;

/** Asks again when the page has other components, since what built them may have declared more. */
export async function declarationsFor(
  { link, server }: DashContext,
  callbacks: readonly object[],
): Promise<Declarations> {
  const page = `${location.pathname} ${idCountOf(link.state.get())}`;
  if (last?.callbacks !== callbacks || !last.answers.has(page)) last = { callbacks, answers: new Map() };
  const ask = () => server.ask('GET declarations', { known: callbacks.length });
  return (await askOnce(last.answers, page, ask)) ?? NOTHING_KNOWN;
}

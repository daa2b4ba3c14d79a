import type { PropRef } from '../../../model/callbacks';
import type { Offer } from '../../../model/capabilities';
import { secrecyOfProp, withoutSecrets } from '../../../secrets/secretValues';
import type { Session } from '../../../store/session';
import { preview } from '../../../utils/preview';
import type { DashLink } from '../agent/link';
import type { CallbackList } from '../callbacks/callbackList';
import type { ServerQuestions } from '../callbacks/serverQuestions';

export interface PointingContext {
  session: Session;
  link: DashLink;
  callbacks: CallbackList;
  server: ServerQuestions;
  host(): Offer;
}

/** Tells whether a callback's dependency, which may be a pattern, stands for the component with this id. */
export function namesComponent({ host }: PointingContext, { id: named }: PropRef, id: string): boolean {
  return named === id || (named.startsWith('{') && id.startsWith('{') && !!host().wiring?.matches(named).includes(id));
}

export function shownValue({ session }: PointingContext, { id, prop }: PropRef, value: unknown): string {
  if (value === undefined || value === null) return 'empty';
  return preview(withoutSecrets(session.secrets, value, secrecyOfProp(id, prop)), 60).replaceAll('`', "'");
}

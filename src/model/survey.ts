/** What a host knows that a check needs, beyond what the panels show. */
import type { Address } from './check';

/** One thing that a user could do. */
export interface Step {
  /** Such as "clearing `city.value`". It also tells steps apart. */
  words: string;
  isPress?: boolean;
  take(): void;
}

export interface Control {
  /** The likeliest to break the app come first. */
  steps: Step[];
  /** Gives it back the value that it had when it was listed. */
  restore?(): void;
}

export interface Survey {
  isDrawn(): boolean;
  /** Something is about to happen by itself, such as a quick timer's first tick. */
  isExpectingMore?(): boolean;
  /** Runs the rules that look for silent mistakes, now. */
  check?(): Promise<void>;
  addresses(): Promise<Address[]>;
  /** Those that a user can see and change now. */
  controls(): Control[];
}

const MAY_ACT = /log-?(out|off)|sign-?out|delete|remove|unsubscribe|download|export|(^|\/)api\/|\.(?!html?$)\w{2,5}$/i;

/** The address of a link, if it is safe to open and on this site. */
export function linkAddress(href: string, page: string): Address | undefined {
  const url = URL.canParse(href, page) ? new URL(href, page) : undefined;
  if (url?.origin !== new URL(page).origin || MAY_ACT.test(url.pathname + url.hash)) return undefined;
  const route = url.hash.startsWith('#/') ? url.hash : '';
  const kind = (url.pathname + route).replace(/\/[\da-f-]*\d[\da-f-]*(?=\/|$)/gi, '/<id>');
  return { kind, path: url.pathname + url.search + route, isLink: true };
}

export function isShown(element: Element): boolean {
  return element.checkVisibility({ visibilityProperty: true });
}

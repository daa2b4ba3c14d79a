/** What a host knows that a check needs, beyond what the panels show. */
import type { Address } from '../../protocol/check';

/** One thing that a user could do. */
export interface Step {
  /** Such as "clearing `city.value`". It also tells steps apart. */
  words: string;
  isPress?: boolean;
  /** It shows another part of the page, where a control may have the same name as one before. */
  isTab?: boolean;
  take(): void;
  /** Taken once the page is quiet again. */
  followUp?: Step;
}

export interface Control {
  /** The likeliest to break the app come first. */
  steps: Step[];
  /** Differs once the control has been built anew. */
  origin?: unknown;
  /** Gives it back the value that it had when it was listed. Missing where no user could. */
  restore?(): void;
}

export interface Survey {
  isDrawn(): boolean;
  /** Something is about to happen by itself, such as a quick timer's first tick. */
  isExpectingMore?(): boolean;
  /** Runs the rules that look for silent mistakes, now. */
  check?(): Promise<void>;
  addresses(): Promise<Address[]>;
  /** What a reader should know about this page. */
  notes?(): Promise<string[]>;
  /** Those that a user can see and change now. */
  controls(): Control[];
}

const LOGS_OUT = /log[-_]?(out|off)|sign[-_]?out/i;
const MAY_ACT = /delete|remove|unsubscribe|download|export/i;
const IS_NO_PAGE = /(^|\/)api\/|\.(?!html?$)\w{2,5}$/i;

const leftOut = (kind: string): Address => ({
  kind,
  whyNotOpened: `${kind} was not opened, as it may do more than show a page. --path opens it.`,
});

/** Logging out would end the session in which the other pages are checked. */
export function pageAddress(path: string): Address {
  return LOGS_OUT.test(path) ? leftOut(path) : { kind: path, path };
}

/** Undefined for a link that leads to no page of this site. */
export function linkAddress(href: string, page: string): Address | undefined {
  const url = URL.canParse(href, page) ? new URL(href, page) : undefined;
  if (url?.origin !== new URL(page).origin || IS_NO_PAGE.test(url.pathname)) return undefined;
  const path = url.pathname + url.search + (url.hash.startsWith('#/') ? url.hash : '');
  const kind = path.replace(/(?<=[/=])[\da-f-]+(?=[/?&#]|$)/gi, (part) => (/\d/.test(part) ? '<id>' : part));
  return LOGS_OUT.test(path) || MAY_ACT.test(path) ? leftOut(kind) : { kind, path, isLink: true };
}

export function isInReach(element: Element): boolean {
  return element.checkVisibility({ visibilityProperty: true }) && !element.closest('fieldset:disabled, [inert]');
}

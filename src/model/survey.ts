/** What the check needs from a host to find pages and try controls, beyond what the panels show. */
import type { Address } from '../../protocol/check';

/** One thing that a user could do. */
export interface Step {
  /** A description, such as "clearing `city.value`". It also identifies the step. */
  words: string;
  isPress?: boolean;
  /** True if the step shows another part of the page, where a control may have the same name as an earlier one. */
  isTab?: boolean;
  take(): void;
  /** A step to take once the page is idle again. */
  followUp?: Step;
}

export interface Control {
  /** The steps that are most likely to break the app come first. */
  steps: Step[];
  /** A value that changes when the control is rebuilt. */
  origin?: unknown;
  /** Restores the value that the control had when it was listed. It is missing if no user could do that. */
  restore?(): void;
}

export interface Survey {
  isDrawn(): boolean;
  /** Whether something is about to happen by itself, such as a quick timer's first tick. */
  isExpectingMore?(): boolean;
  /** Runs the rules that look for silent mistakes, now. */
  check?(): Promise<void>;
  addresses(): Promise<Address[]>;
  /** What a reader should know about this page. */
  notes?(): Promise<string[]>;
  /** Returns the controls that a user can see and change now. */
  controls(): Control[];
}

const LOGS_OUT = /log[-_]?(out|off)|sign[-_]?out/i;
const MAY_ACT = /delete|remove|unsubscribe|download|export/i;
const IS_NO_PAGE = /(^|\/)api\/|\.(?!html?$)\w{2,5}$/i;

const leftOut = (kind: string): Address => ({
  kind,
  whyNotOpened: `${kind} was not opened, because it may do more than show a page. Use --path to open it.`,
});

/** Logging out would end the session in which the other pages are checked. */
export function pageAddress(path: string): Address {
  return LOGS_OUT.test(path) ? leftOut(path) : { kind: path, path };
}

/** Returns a link's address, or undefined if it does not lead to a page of this site. */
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

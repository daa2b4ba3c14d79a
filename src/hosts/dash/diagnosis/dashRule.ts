/** What a rule of the Dash host is given. */

import type { SyntaxTree } from '../../../../protocol/syntax';
import type { RunValues } from '../../../../protocol/values';
import type { DiagnosticDraft } from '../../../diagnostics/diagnostic';
import type { Facts } from '../../../diagnostics/facts';
import type { LabelledPlace } from '../../../diagnostics/places';
import type { Rule } from '../../../diagnostics/rule';
import type { AssetReport } from '../../../model/assets';
import type { DetailedRun } from '../../../model/callbacks';
import type { DashCallback } from '../callbacks/callbackList';
import type { CallbackPart, Ending, IdOrigin } from '../callbacks/serverQuestions';
import type { Placed } from '../renderer/layoutTree';
import type { PropChange } from '../renderer/propChanges';
import type { DashComponent, DashId, LayoutPath } from '../renderer/state';
import type { Declarations } from './views/declarations';

/** What a rule may ask about the app. The host answers from its real structure. */
export interface App {
  callbacks: readonly DashCallback[];
  /** The recent calls of its callbacks, oldest first. */
  runs: readonly DetailedRun[];
  /** The start of its URLs. */
  prefix: string;
  reactVersion?: string;
  dashVersion?: string;
  /** `suppress_callback_exceptions` is on. */
  suppressesChecks: boolean;
  /** The ids on the page, and in whatever else the app is validated against. */
  ids(): string[];
  component(id: string): DashComponent | undefined;
  /** The names of the props that it accepts, as far as is known. */
  propNamesOf(component: DashComponent): string[];
  /** The names of the clientside functions, by namespace. */
  scripts(): Record<string, string[]>;
  /** The JavaScript of a clientside callback's function. */
  scriptOf(callback: DashCallback): string | undefined;
  assets(): Promise<AssetReport>;
  originOf(id: string): Promise<IdOrigin | undefined>;
  /** Dynamic apps name ids that are not there yet, so only the source can confirm that none ever will be. */
  isNeverBuilt(idOrPattern: DashId): Promise<boolean>;
  placeOfCallback(callback: DashCallback, part: CallbackPart): Promise<LabelledPlace | undefined>;
  /** How a callback's function can end without a `return`, if nothing else in it gives None. */
  endingOf(callback: DashCallback): Promise<Ending | undefined>;
  /** The syntax tree of a callback's function with its decorators, or of the call that declares the callback. */
  syntaxOf(callback: DashCallback): Promise<SyntaxTree | undefined>;
  /** The function inside which a callback is declared. */
  holderOf(callback: DashCallback): Promise<string | undefined>;
  /** What the app declared on the server, and the page was never told. */
  declarations(): Promise<Declarations>;
  /** What each line of a run produced. The answer is large, so ask only if the run's output is suspicious. */
  valuesOf(run: DetailedRun): Promise<RunValues | undefined>;
  /** A save has changed the callback, and it has not run since. */
  isOutdated(callback: DashCallback): boolean;
  /** What changed a prop last. Undefined while it is as it was built. */
  changeOf(id: string, prop: string): PropChange | undefined;
  page(): Promise<Page>;
}

/** For `explain`. */
export interface Case {
  fault: DiagnosticDraft;
  facts: Facts;
  /** The fault's own callback, if it has one. */
  callback?: DashCallback;
  /** How sentences name that callback: its name in backticks, or "the callback". */
  subject: string;
  app: App;
}

/** For `check`: the app with what is on the page now. */
export interface Page extends App {
  components: readonly Placed[];
  /** The components with each id. The renderer's own table has only one. */
  byId: ReadonlyMap<string, readonly Placed[]>;
  /** Some callback has yet to answer. The checks run again when none has. */
  isBusy: boolean;
  /** The warnings that were written to the browser's console lately. */
  consoleLines: readonly string[];
  /** By their names in Python, such as `dcc.Dropdown`. */
  ofKind(...kinds: string[]): Placed[];
  /** The callbacks that may write a prop. */
  writersOf(placed: Placed, prop: string): DashCallback[];
  /** Empty while it is not drawn. Each call walks the page, so ask only about suspects. */
  elementsOf(placed: Placed): Element[];
  componentAt(element: Element): Placed | undefined;
  /** For a walk over many components: it pauses, so that the page stays responsive. */
  flatMap<Item, Result>(items: readonly Item[], map: (item: Item) => Result[]): Promise<Result[]>;
  /** Whether any component on the page matches an id or a pattern. */
  has(id: DashId): boolean;
  /** The callback that put a component there, and how late. */
  supplierOf(placed: Placed): { callback?: DashCallback; order: number };
  /** The line that built it, after the one that spells out the part of its props at `path`. */
  placeOf(placed: Placed, path?: LayoutPath): Promise<LabelledPlace[]>;
}

export type DashRule = Rule<Case, Page>;
export type Explain = NonNullable<DashRule['explain']>;
export type Check = NonNullable<DashRule['check']>;

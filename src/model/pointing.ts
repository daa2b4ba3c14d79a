/** What a host tells the Inspect panel about a thing on the page. */
import type { RecordedOrigin } from '../../protocol/values';
import type { LabelledPlace, Place } from '../diagnostics/places';
import type { DetailedRun } from './callbacks';
import type { LayoutNode } from './layout';

/**
 * A `cause` is something that users seldom intend, and it comes first. A `clue` may be the cause. A `fact` answers a
 * question that anyone would ask, and a `detail` is shown in the summary only if there is room.
 */
export type Weight = 'cause' | 'clue' | 'fact' | 'detail';

/** One observation about the selected thing. */
export interface Finding {
  topic: 'code' | 'data' | 'value' | 'control' | 'looks';
  weight: Weight;
  /** Whole sentences, with code in backticks. */
  text: string;
  /** The source that it speaks of. */
  places?: LabelledPlace[];
  /** The runs that it speaks of. */
  runs?: DetailedRun[];
  /** The ids of the callbacks that it speaks of. */
  callbacks?: string[];
  /** Another element that it speaks of, which the user may want to inspect next. */
  element?: Element;
}

export interface HostAnswer {
  findings: Finding[];
  /** The run that last wrote the component, or that failed to. */
  run?: DetailedRun;
  /** The start-up code behind a component that no callback has written. */
  origins?: RecordedOrigin[];
}

/** The `style` that the app's own code gave to an element. */
export interface GivenStyle {
  values: Record<string, unknown>;
  /** Says where one of its keys is set, in words that follow the declaration. */
  originOf(key: string): Promise<{ words: string; place?: Place }>;
}

export interface ElementSource {
  /** The tree as it is at this moment. */
  roots(): readonly LayoutNode[];
  /** The element that stands for the whole component, where users think of the one that they pointed at as a part. */
  wholeOf(node: LayoutNode, element: Element): Element;
  /** `path` leads from a root to the component. A component such as a Store has no element. */
  explain(path: readonly LayoutNode[], element: Element | undefined): Promise<HostAnswer>;
  styleOf(element: Element): GivenStyle | undefined;
  /** The width in the figure that the app gave to the chart around this element. Plotly may remove it as it resizes. */
  figureWidthOf?(element: Element): number | undefined;
  /** The language in which the app writes a `style`. */
  language: 'Python' | 'JSX';
}

/** What the server knows about an error beyond its trace. Facts only describe; the rules draw the conclusions. */
import type { LabelledPlace, Place } from './places';

/** One prop of one component. */
export interface PropRef {
  id: string;
  prop: string;
}

/** What a value is. */
export interface Shape {
  type: string;
  /** The package that defines it. */
  library: string;
  /** As it would be printed: short, and masked. */
  text: string;
  /** Of a module, a class or a function. */
  name?: string;
  length?: number;
  /** Of a dict, or a table's columns. */
  keys?: string[];
  keyTypes?: string[];
  /** One for each column, or one for an array. */
  dtypes?: string[];
  /** The types among the members of a list, or among a dict's values. */
  members?: string[];
  first?: Shape;
  /** All that it has, if the error is about one that it lacks. */
  attributes?: string[];
  /** What it takes, each with its description if one is known, if the error may be about that. */
  parameters?: Record<string, string>;
}

export interface Argument {
  /**
   * The parameter's name. It is empty if there is none, or if a decorator makes it uncertain.
   * @default ""
   */
  name: string;
  value: string;
  role: string;
  /** `id.prop`, or words for a pattern's matches. */
  source: string;
  shape?: Shape;
  /** The prop that it comes from; of a pattern, the first match's. */
  end?: PropRef;
  isPattern?: boolean;
}

/** What a failing callback was called with. */
export interface CallFacts {
  /** The props that changed, as `id.prop`. Empty on a first call. */
  trigger: string[];
  arguments: Argument[];
  /** Set if the function cannot take them. */
  unfitSignature?: UnfitSignature;
}

export type Relation = 'same' | 'part' | 'made';

export interface Origin {
  /** The name of one of the call's arguments. */
  argument: string;
  /** The operand is that very value, something picked out of it, or something made with it. */
  relation: Relation;
  /** The assignments and calls on the way, earliest first. */
  trail: Place[];
}

/** A variable, attribute or lookup in the expression that failed. */
export interface Operand {
  code: string;
  /** Absent if it cannot be read again. */
  value?: Shape;
  use: OperandUse;
  origins: Origin[];
  /** Of a variable that is None: the method whose result was assigned to it. */
  resultOf?: AssigningCall;
}

export type TruthTestKind = 'precedence' | 'and-or' | 'in' | 'chain' | 'not' | 'condition';

/** The place where the failing line needs one True or False. */
export interface TruthTest {
  /** `precedence` is a comparison with an `&` or `|` in it, without brackets. */
  kind: TruthTestKind;
  /** The whole test that it belongs to. */
  code: string;
  /** The part whose truth was needed. */
  subject: string;
  /** That part is a comparison or the like, and no table or column of data. */
  isSubjectTest: boolean;
  /** The whole test is known to involve a table, a column or an array. */
  hasRows: boolean;
  /** The whole test is that of an `if`, a `while` or an `assert`. */
  isCondition: boolean;
  /** The whole test, written so that it works on each row. Absent if some part of it is no test. */
  rowByRow?: string;
}

/** A variable that its function has read before setting it. */
export interface UnsetVariable {
  name: string;
  line: number;
  /** What else has this name. */
  outside?: 'global' | 'builtin';
  /** It is read by an operator such as `+=`. */
  isUpdate: boolean;
  /** Of the outermost loop around the read. */
  loopLine?: number;
  setters: VariableSetter[];
}

/** What a callback returned, against what its Outputs take. */
export interface ResultFacts {
  value: Shape;
  /** Of the only `return` that can have given it. */
  line?: number;
  isMulti: boolean;
  /** If the Outputs are a dict. */
  wantedKeys?: string[];
  /** For each Output: how many components its pattern matches, and how many values it got. */
  wanted: (number | null)[];
  given: (number | 'skipped' | null)[];
}

/** The innermost value that JSON cannot encode. */
export interface Unencodable {
  type: string;
  repr: string;
  /** The way to it, one step a line. */
  path: string[];
  places: LabelledPlace[];
  /** Absent for the layout. */
  output?: PropRef;
  /** The prop of which it is the whole, or a member. */
  prop?: string;
  badKey?: string;
  badKeyType?: string;
  callable?: string;
  isCircular?: boolean;
  isFromSetProps?: boolean;
}

/** For an error with no frame of the user's: where they declared what it may be about. */
export interface Declared {
  /** The page that was being drawn, if its layout is a function. */
  page?: ServedPage;
  /** The later component comes first. */
  repeatedId?: RepeatedId;
  template?: Place;
}

/** Why an app has no layout. */
export interface UnsetLayout {
  reason: 'never' | 'variable' | 'other-attribute' | 'after-run' | 'replaced';
  /**
   * The app's variable.
   * @default ""
   */
  owner: string;
  /**
   * The attribute that got a component instead.
   * @default ""
   */
  name: string;
  place?: Place;
}

/** What Dash would not take as the app's layout. */
export interface RefusedLayout {
  unset?: UnsetLayout;
  /** What is no component. */
  value?: Shape;
  /** Of that value in a list, from 1. */
  position?: number;
  /** The layout's function, if it is one. */
  function?: string;
  place?: Place;
}

/** A module that Python did not find. */
export interface MissingModule {
  name: string;
  /** The path of the interpreter. */
  python: string;
  /** The modules in the folders where it looked, and those of them that are the user's. */
  available: string[];
  own: string[];
  /** The name of the folder that the app was started from. */
  appFolder: string;
  /** The folders in that one which hold a module of the name. */
  below: string[];
}

/** One component on the way from the layout's root. */
export interface ComponentStep {
  type: string;
  id?: string;
  /** From its parent: the prop, then any indexes or keys. */
  via: (string | number)[];
  /** A callback wrote that prop of the parent. */
  wrote?: boolean;
}

/** The function's parameters, and the keywords that Dash passed to it. */
export interface UnfitSignature {
  parameters: string[];
  keywords: string[];
}

export interface OpenParameter {
  name: string;
  isRequired: boolean;
}

/** What the failing expression does with an operand. */
export interface OperandUse {
  kind: 'attribute' | 'indexed' | 'key' | 'called' | 'argument' | 'keyword' | 'other';
  /** The attribute, the key's code, the function that it is passed to, or the keyword. */
  name?: string;
  key?: Shape;
  /** This use is the step that failed. Before Python 3.11, any use on the line may be. */
  isFailing: boolean;
  /** It is, or is part of, what the failing line divides by. */
  isInDivisor?: boolean;
  /** Of a function that is called: the parameters to which this call gives no value. */
  openParameters?: OpenParameter[];
}

export interface AssigningCall {
  method: string;
  isInPlace: boolean;
}

export interface EnclosingBlock {
  keyword: string;
  line: number;
}

export type SetterKind = 'assignment' | 'import' | 'del' | 'except';

/** A statement that sets or deletes a variable. */
export interface VariableSetter {
  line: number;
  kind: SetterKind;
  /** Where it stands, seen from the statement that reads the variable. */
  order: 'earlier' | 'same' | 'later';
  /** The `if`, loop or `try` that may have skipped it. */
  block?: EnclosingBlock;
}

export interface ServedPage {
  function: string;
  place: Place;
  /** Otherwise Dash called it to learn its ids. */
  isVisit: boolean;
  /** The keys of `routing_callback_inputs`. */
  routingInputs: string[];
}

export interface RepeatedId {
  id: string;
  types: string[];
  places: LabelledPlace[];
}

export interface FailingExpression {
  code?: string;
  operands: Operand[];
  /** All that are defined there, if the error is about one that is not. */
  names?: string[];
  truthTest?: TruthTest;
  unsetVariable?: UnsetVariable;
  /** It picks from a table with several keys in single brackets. */
  hasTupleKey?: boolean;
}

/** Everything that the server found out about one error. */
export interface ServerFacts {
  /** In the user's innermost frame. Without `code`, the operands are those of the whole line. */
  expression?: FailingExpression;
  /** What lacks the attribute, or the name to import. */
  owner?: Shape;
  /** The class of the library's object whose method raised. */
  raiser?: Shape;
  /** The start of the text that `json.loads` could not read. */
  unreadableJson?: string;
  missingModule?: MissingModule;
  result?: ResultFacts;
  unencodable?: Unencodable;
  declared?: Declared;
  refusedLayout?: RefusedLayout;
  /** Of the libraries that the app has imported. */
  versions?: Record<string, string>;
}

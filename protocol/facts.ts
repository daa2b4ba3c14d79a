/** What the server knows about an error beyond its trace. Facts only describe; the rules draw the conclusions. */
import type { LabelledPlace, Place } from './places';
import type { SyntaxTree } from './syntax';

/** One prop of one component. */
export interface PropRef {
  id: string;
  prop: string;
}

/** A description of one value. */
export interface Shape {
  type: string;
  /** The package that defines the value's type. */
  library: string;
  /** The value as it would be printed, shortened and with secrets masked. */
  text: string;
  /** The name of a module, a class or a function. */
  name?: string;
  length?: number;
  /** The keys of a dict, or the columns of a table. */
  keys?: string[];
  keyTypes?: string[];
  /** A table has one dtype for each column, and an array has a single one. */
  dtypes?: string[];
  /** The types among the members of a list, or among a dict's values. */
  members?: string[];
  first?: Shape;
  /** All the value's attributes, if the error is about one that it lacks. */
  attributes?: string[];
  /** The parameters of a callable, each with its description, if the error may be about them. */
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
  /** Where the value comes from: `id.prop`, or a description of a pattern's matches. */
  source: string;
  shape?: Shape;
  /** The prop that the value comes from. For a pattern, this is the prop of the first match. */
  end?: PropRef;
  isPattern?: boolean;
}

/** What a failing callback was called with. */
export interface CallFacts {
  /** The props that changed, as `id.prop`. Empty on a first call. */
  trigger: string[];
  arguments: Argument[];
  /** This is set if the function cannot take these arguments. */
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
  /** The value is absent if it cannot be read again. */
  value?: Shape;
  use: OperandUse;
  origins: Origin[];
  /** For a variable that is None, this is the method whose result was assigned to it. */
  resultOf?: AssigningCall;
}

export type TruthTestKind = 'precedence' | 'and-or' | 'in' | 'chain' | 'not' | 'condition';

/** The place where the failing line needs one True or False. */
export interface TruthTest {
  /** `precedence` is a comparison with an `&` or `|` in it, without brackets. */
  kind: TruthTestKind;
  /** The code of the whole test. */
  code: string;
  /** The part whose truth was needed. */
  subject: string;
  /** The subject is itself a test, such as a comparison, and is not a table or a column of data. */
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
  /** This is set if a global or a builtin has the same name. */
  outside?: 'global' | 'builtin';
  /** The variable is read by an operator such as `+=`. */
  isUpdate: boolean;
  /** The line of the outermost loop around the read. */
  loopLine?: number;
  setters: VariableSetter[];
}

/** What a callback returned, against what its Outputs take. */
export interface ResultFacts {
  value: Shape;
  /** The line of the only `return` that can have given the value. */
  line?: number;
  isMulti: boolean;
  /** The keys of the Outputs, if they are a dict. */
  wantedKeys?: string[];
  /** For each Output: how many components its pattern matches, and how many values it got. */
  wanted: (number | null)[];
  given: (number | 'skipped' | null)[];
}

/** The innermost value that JSON cannot encode. */
export interface Unencodable {
  type: string;
  repr: string;
  /** The path to the value, with one step on each line. */
  path: string[];
  places: LabelledPlace[];
  /** The Output that got the value. It is absent if the value is in the layout. */
  output?: PropRef;
  /** The prop's name, if the value is a whole prop or an item of its list. */
  prop?: string;
  badKey?: string;
  badKeyType?: string;
  callable?: string;
  isCircular?: boolean;
  isFromSetProps?: boolean;
}

/** The declarations that an error may be about, if the error has no frame in the user's code. */
export interface Declared {
  /** The page that was being drawn, if its layout is a function. */
  page?: ServedPage;
  /** An id that two components share. The later component is listed first. */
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
  /** The value that is not a component. */
  value?: Shape;
  /** The position of that value in a list, counted from 1. */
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
  /** The modules in the folders where Python looked. `own` lists those of them that are the user's. */
  available: string[];
  own: string[];
  /** The name of the folder that the app was started from. */
  appFolder: string;
  /** The subfolders of the app's folder that hold a module of this name. */
  below: string[];
}

/** One component on the way from the layout's root. */
export interface ComponentStep {
  type: string;
  id?: string;
  /** The path from the component's parent: the prop, then any indexes or keys. */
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
  /** The attribute, the key's code, the function that gets the operand, or the keyword. */
  name?: string;
  key?: Shape;
  /** This use is the step that failed. Before Python 3.11, any use on the line may be. */
  isFailing: boolean;
  /** The operand is the divisor in the failing line, or a part of it. */
  isInDivisor?: boolean;
  /** For a function that is called, these are the parameters to which this call gives no value. */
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
  /** The setter's position, relative to the statement that reads the variable. */
  order: 'earlier' | 'same' | 'later';
  /** The `if`, loop or `try` that may have skipped the setter. */
  block?: EnclosingBlock;
}

export interface ServedPage {
  function: string;
  place: Place;
  /** A user opened the page. Otherwise Dash called the function to learn the page's ids. */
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
  /** The statement that holds the expression. */
  statement?: SyntaxTree;
  /** The statements on the operands' trails, which computed them from the callback's arguments. */
  earlierStatements?: SyntaxTree[];
  operands: Operand[];
  /** All the names that are defined there, if the error is about one that is not. */
  names?: string[];
  truthTest?: TruthTest;
  unsetVariable?: UnsetVariable;
  /** It picks from a table with several keys in single brackets. */
  hasTupleKey?: boolean;
}

/** Everything that the server found out about one error. */
export interface ServerFacts {
  /** The expression in the user's innermost frame. Without `code`, the operands are those of the whole line. */
  expression?: FailingExpression;
  /** The object that lacks the attribute, or the module that lacks the name to import. */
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
  /** The versions of the libraries that the app has imported. */
  versions?: Record<string, string>;
}

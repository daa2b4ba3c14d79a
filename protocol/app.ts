/** What the server knows about the code of a Dash app. */

import type { PropRef } from './facts';
import type { Integer } from './numbers';
import type { LabelledPlace, Place } from './places';
import type { RecordedOrigin } from './values';

/** The target of a `set_props` call. */
export interface SetProp extends PropRef {
  line: number;
}

/** The request during which a callback was declared, and the user's function that declared it. */
export interface LateDeclaration {
  request: string;
  function: string;
}

export interface CallbackSummary {
  id: string;
  name?: string;
  place?: Place;
  /** It changes when the callback's code does. */
  digest?: number;
  /** The callback is Dash's own. */
  hidden?: boolean;
  sets?: SetProp[];
  /** It is absent for a callback that was declared at import. */
  declaredDuring?: LateDeclaration;
  lacksFunction?: boolean;
}

/** A text that an `if` or `elif` compares a parameter with. */
export interface Comparison {
  parameter: number;
  text: string;
  line: number;
}

/** Where a function can end without a `return`. */
export interface Ending {
  line: number;
  /** The value that the function makes there, and drops. */
  dropped?: string;
  hasReturn: boolean;
  compared: Comparison[];
}

/** A callback's whole source, and the lines in it that an error may point to. */
export interface CallbackDetails {
  place?: Place;
  /** The line of its `def`. */
  definition?: number;
  /** The line of its `return`. */
  result?: Integer;
  /** The function inside which the callback is declared. */
  holder?: string;
  ending?: Ending;
  /** The parameters that the function never reads, each with its position among the Inputs and then the States. */
  unread?: Record<string, Integer>;
  sets?: SetProp[];
  /** The lines of its dependencies, under `Output`, `Input` and `State`. */
  ends?: Record<string, number[]>;
}

/** The code that made a component. */
export interface ComponentCode {
  /** The line that builds it, and then the calls of helpers that led there. */
  places: LabelledPlace[];
  /** False if only the line of a component around it is known. */
  isExact: boolean;
  /** The lines that made the module-level values which those lines read. */
  origins: RecordedOrigin[];
}

/** What the app's source says about an id that is not on the page. */
export interface IdOrigin {
  /** It is false only if nothing in the source could give a component that id. */
  mayBeBuilt: boolean;
  /** The variable that holds a component with that id. */
  variable?: string;
  /** @default [] */
  places: LabelledPlace[];
}

/** An Output, Input or State whose id and prop are written out in the source. */
export interface DeclaredDependency {
  role: string;
  id: string | Record<string, unknown>;
  prop: string;
}

export type ObstacleKind = 'late' | 'uncalled' | 'after-run' | 'unimported' | 'other-app';

/** A callback that the source declares, but the page does not know. */
export interface AbsentCallback {
  name: string;
  place: Place;
  ends: DeclaredDependency[];
  obstacle: ObstacleKind;
  /**
   * The function around the callback, the module that it is in, or the variable of the other app.
   * @default ""
   */
  holder: string;
  /** The place of `app.run`, or of the other app. */
  related?: Place;
}

export interface RegisteredPage {
  module: string;
  /** @default "" */
  path: string;
  template?: string;
  /** @default [] */
  redirects: string[];
  hasLayout: boolean;
  place?: Place;
}

/** What the app declared, and the page was never told. The server leaves out a part that it cannot find out. */
export interface Declarations {
  /** The place of `Dash(…)`. */
  app?: Place;
  layout?: Place;
  /** The place of `prevent_initial_callbacks`, if that is on. */
  initialCallsOff?: Place;
  /** @default [] */
  absentCallbacks: AbsentCallback[];
  /** It is absent without `use_pages`. */
  pages?: RegisteredPage[];
  /** @default true */
  usesPageContainer: boolean;
  /** The names under which each file has imported modules, by the file's path. */
  importedModules?: Record<string, string[]>;
  /**
   * Files in the pages folder that have a layout, but never call `register_page`.
   * @default []
   */
  unregisteredPages: Place[];
  /** The server's own routes, with `<variables>`. */
  routes?: string[];
  /** The URL paths of the files in the assets folder. It is absent if there are too many. */
  assetPaths?: string[];
}

export interface AssetFile {
  url: string;
  /** The setting that leaves the file out. */
  ignoredBy?: string;
  isKnownToDash: boolean;
}

/** A URL that the app names itself. */
export interface DeclaredUrl {
  url: string;
  /** The setting that names it. */
  by: string;
  place?: Place;
}

/** What the app told Dash about its files. */
export interface AssetSetup {
  folder: string;
  folderExists: boolean;
  /** The URL under which the folder is served. */
  url: string;
  /** The scripts and stylesheets in the folder. */
  files: AssetFile[];
  /** The folder is not too large to list. */
  hasAllFiles: boolean;
  /** Other folders nearby that hold scripts or stylesheets, if this one holds none. */
  elsewhere: string[];
  declared: DeclaredUrl[];
  templateLacksCss: boolean;
}

/** How a test can import the app. */
export interface EntryPoint {
  /** The app's file, relative to the working folder. */
  file: string;
  /** The folder that the file is imported from, relative to the working folder. */
  root: string;
  module: string;
  /** The module's variable that holds its server. Without one, the app is made under `if __name__ == "__main__"`. */
  server?: string;
  isFlask: boolean;
  url: string;
}

/** `node` is whatever can be a component's children. */
export interface PlainType {
  kind: 'any' | 'string' | 'number' | 'boolean' | 'object' | 'node';
}

export interface LiteralType {
  kind: 'literal';
  /** @default null */
  value: unknown;
}

export interface ArrayType {
  kind: 'array';
  of: PropType;
}

export interface UnionType {
  kind: 'union';
  of: PropType[];
}

/** Every type also allows None. */
export type PropType = PlainType | LiteralType | ArrayType | UnionType;

export interface PropDoc {
  /** @default {"kind": "any"} */
  type: PropType;
  required: boolean;
  description?: string;
  default?: string;
}

import type { PropDoc, PropDocs, PropType } from '../../../model/propDocs';
import { isRecord } from '../../../utils/json';
import type { DashComponent } from '../renderer/state';

type Kind = Pick<DashComponent, 'namespace' | 'type'>;

export interface AppShape {
  kinds: (Kind & { docs?: PropDocs })[];
  /** The components that have an id. */
  components: DashComponent[];
  /** Ids that callbacks name but that are not on the page now. */
  otherIds: string[];
  /** The namespaces that the app's scripts have defined in `dash_clientside`. */
  namespaces: string[];
}

const HEADER = `// Types for this Dash app's own scripts, written by dash-devbar. Download it again when the layout has changed.
// Save it beside your scripts, and start each of them with these two lines:
//   // @ts-check
//   /// <reference path="dash.d.ts" />`;

const SHARED = `  interface Component { type: string; namespace: string; props: AnyProps }
  type Child = string | number | boolean | Component | null;
  type AnyProps = { [prop: string]: unknown };
  interface Patch { __dash_patch_update: string }
  type Update<Props> = { [Name in keyof Props]?: Props[Name] | Patch };
  interface End { id: string | AnyProps; property: string; value?: any }

  interface CallbackContext {
    /** What changed to start this call. Empty on the first. */
    triggered: { prop_id: string; value: any }[];
    triggered_id: keyof Ids | AnyProps | undefined;
    /** By "id.prop". */
    inputs: Record<string, any>;
    states: Record<string, any>;
    inputs_list: (End | End[])[];
    states_list: (End | End[])[];
    outputs_list: End | (End | End[])[];
  }`;

const CLIENTSIDE = `    /** Return it for an output that must stay as it is. */
    no_update: { readonly description: string };
    /** Throw it to leave all outputs as they are. */
    PreventUpdate: { readonly description: string };
    /** Only while a clientside callback runs. */
    callback_context: CallbackContext;
    clean_url(url: string, fallback?: string): string;
    Patch: new () => any;
    [namespace: string]: unknown;`;

const BUILT_IN = /^(no_update|PreventUpdate|callback_context|_dashprivate.*)$/;
const TYPE_NAMES = {
  any: 'any',
  string: 'string',
  number: 'number',
  boolean: 'boolean',
  object: 'AnyProps',
  node: 'Child | Child[]',
};

const quoted = (value: unknown) => JSON.stringify(value);
const identifier = (name: string) => name.replace(/[^\w$]/g, '_').replace(/^(\d|$)/, '_$1');
const interfaceOf = ({ namespace, type }: Kind) => `${identifier(namespace)}.${identifier(type)}Props`;

function typeText(type: PropType): string {
  if (type.kind === 'literal') return quoted(type.value);
  if (type.kind === 'array') return `(${typeText(type.of)} | null)[]`;
  return type.kind === 'union' ? [...new Set(type.of.map(typeText))].join(' | ') || 'any' : TYPE_NAMES[type.kind];
}

function propLines(name: string, { type, required, description, default: initial }: PropDoc): string[] {
  const words = [description, initial && `@default ${initial}`].filter(Boolean).join(' ');
  const comment = words ? [`/** ${words.replaceAll('*/', '*\\/')} */`] : [];
  if (/^\w+-\*$/.test(name)) return [...comment, `[attribute: \`${name.slice(0, -1)}\${string}\`]: unknown;`];
  const key = /^[a-z_]\w*$/i.test(name) ? name : quoted(name);
  return [...comment, required ? `${key}: ${typeText(type)};` : `${key}?: ${typeText(type)} | null;`];
}

function interfaceLines({ namespace, type, docs }: AppShape['kinds'][number]): string[] {
  const members = docs ? [...docs].flatMap(([name, doc]) => propLines(name, doc)) : ['[prop: string]: unknown;'];
  return [
    `  namespace ${identifier(namespace)} {`,
    `    interface ${identifier(type)}Props {`,
    ...members.map((line) => `      ${line}`),
    '    }',
    '  }',
    '',
  ];
}

/** Callbacks may add components with similar ids, so a key that varies or holds a number accepts any such value. */
function dictIdSignatures(components: DashComponent[]): string[] {
  const withDictIds = components.flatMap((component) =>
    isRecord(component.props.id) ? { component, id: component.props.id } : [],
  );
  const families = Map.groupBy(withDictIds, ({ component, id }) =>
    quoted([interfaceOf(component), Object.keys(id).sort(), id.type]),
  );
  return [...families.values()].map((family) => {
    const { component, id } = family[0] as (typeof family)[number];
    const fields = Object.entries(id).map(([key, value]) => {
      const isFixed =
        typeof value === 'string' && key !== 'index' && family.every((member) => member.id[key] === value);
      return `${quoted(key)}: ${isFixed ? quoted(value) : 'string | number | boolean'}`;
    });
    return `    set_props(id: { ${fields.join('; ')} }, props: Update<${interfaceOf(component)}>): void;`;
  });
}

export function writeEditorTypes({ kinds, components, otherIds, namespaces }: AppShape): string {
  const ids = new Map(otherIds.map((id) => [id, 'AnyProps']));
  for (const component of components) {
    if (typeof component.props.id === 'string') ids.set(component.props.id, interfaceOf(component));
  }
  return [
    HEADER,
    '',
    'declare var dash_clientside: Dash.Clientside;',
    '',
    'declare namespace Dash {',
    '  interface Ids {',
    ...[...ids].map(([id, props]) => `    ${quoted(id)}: ${props};`),
    '  }',
    '',
    '  interface Clientside {',
    ...dictIdSignatures(components),
    "    /** Changes a component's props, and runs the callbacks that have them as Inputs. */",
    '    set_props<Id extends keyof Ids>(id: Id, props: Update<Ids[Id]>): void;',
    ...namespaces.filter((name) => !BUILT_IN.test(name)).map((name) => `    ${quoted(name)}: Record<string, any>;`),
    CLIENTSIDE,
    '  }',
    '',
    ...kinds.flatMap(interfaceLines),
    SHARED,
    '}\n',
  ].join('\n');
}

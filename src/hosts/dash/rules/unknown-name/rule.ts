import type { Fix } from '../../../../diagnostics/fix';
import { nearest } from '../../../../diagnostics/nearest';
import type { RuleResult } from '../../../../diagnostics/rule';
import { codeList } from '../../../../diagnostics/words';
import type { Case, DashRule, Explain } from '../../diagnosis/dashRule';
import { type MissingName, missingNameOf } from '../../diagnosis/python/missingNames';
import { changeOf, failingSteps, IDENTIFIER, rename, statementOf } from '../../diagnosis/python/syntax';

const FROM_DASH =
  'Dash html dcc dash_table Input Output State callback clientside_callback ctx callback_context no_update ALL MATCH ALLSMALLER Patch set_props page_container page_registry register_page';
const IMPORTS: Record<string, string> = {
  ...Object.fromEntries(FROM_DASH.split(' ').map((name) => [name, `from dash import ${name}`])),
  ...Object.fromEntries(
    'dash io os json base64 time math re random sqlite3 flask'.split(' ').map((name) => [name, `import ${name}`]),
  ),
  PreventUpdate: 'from dash.exceptions import PreventUpdate',
  pd: 'import pandas as pd',
  np: 'import numpy as np',
  px: 'import plotly.express as px',
  go: 'import plotly.graph_objects as go',
  make_subplots: 'from plotly.subplots import make_subplots',
  dbc: 'import dash_bootstrap_components as dbc',
  dmc: 'import dash_mantine_components as dmc',
  dag: 'import dash_ag_grid as dag',
  date: 'from datetime import date',
  timedelta: 'from datetime import timedelta',
};
const FROM_JAVASCRIPT: Record<string, string> = { true: 'True', false: 'False', null: 'None' };

/** Names that people look for in one of Dash's modules, and that another has. */
const ELSEWHERE: Record<string, string> = {
  'dash.html.Input': 'dcc.Input',
  'dash.html.Dropdown': 'dcc.Dropdown',
  'dash.html.Graph': 'dcc.Graph',
  'dash.html.Markdown': 'dcc.Markdown',
  'dash.dcc.Div': 'html.Div',
  'dash.dcc.Button': 'html.Button',
  'dash.dcc.Label': 'html.Label',
  'dash.dcc.DataTable': 'dash_table.DataTable',
  'dash.PreventUpdate': 'dash.exceptions.PreventUpdate',
  'dash_bootstrap_components.Dropdown': 'dcc.Dropdown',
  'datetime.now': 'datetime.datetime.now',
  'datetime.today': 'datetime.date.today',
  'datetime.strptime': 'datetime.datetime.strptime',
  'datetime.fromisoformat': 'datetime.datetime.fromisoformat',
};

const own = (table: Record<string, string>, key: string) => (Object.hasOwn(table, key) ? table[key] : undefined);

/** Suggests another name. It has an edit if the failing code uses the wrong name as a variable or an attribute. */
function didYouMean(given: Case, kind: 'Name' | 'Attribute', name: string, meant: string): Fix {
  const nodes = failingSteps(given).filter((node) => node.kind === kind && node.name === name);
  const edits = nodes.length === 1 && IDENTIFIER.test(meant) ? nodes.flatMap((node) => rename(node, meant)) : [];
  const applicability = own(FROM_JAVASCRIPT, name) === meant ? 'safe' : 'unsafe';
  return { message: `Did you mean \`${meant}\`?`, change: changeOf(statementOf(given), applicability, edits) };
}

function undefinedName(given: Case): RuleResult | undefined {
  const { trace } = given.fault;
  const name = /^name '(\w+)' is not defined/.exec(trace.message)?.[1];
  if (trace.type !== 'NameError' || !name) return undefined;
  const [line, meant] = [
    own(IMPORTS, name),
    own(FROM_JAVASCRIPT, name) ?? nearest(name, given.facts.expression?.names ?? []),
  ];
  if (line)
    return {
      explanation: {
        cause: `This file uses \`${name}\`, but never imports it.`,
        fix: `Write \`${line}\` at the top of the file.`,
      },
    };
  return {
    explanation: {
      cause: `The name \`${name}\` is not defined here.${meant ? '' : ' A variable that is set inside another function or callback exists only in that function.'}`,
      fix: meant
        ? didYouMean(given, 'Name', name, meant)
        : `Set \`${name}\` in this function or at the top level of the file, or pass it through a \`dcc.Store\`.`,
    },
  };
}

function fixForKeyword({ name, subject, owners, known = [], required = [] }: MissingName): string {
  if (required.length === 1)
    return `Replace \`${name}\` with \`${required[0]}\`, which is required and is missing from this call.`;
  const removal = `Remove \`${name}\` from this call`;
  if (required.length) return `${removal}, and give it ${codeList(required)}.`;
  if (owners.includes('plotly') && subject.startsWith('px.'))
    return `${removal}, and set it on the figure afterwards, with \`fig.update_traces(…)\` or \`fig.update_layout(…)\`.`;
  return known.length ? `${removal}. Other arguments that it takes: ${codeList(known)}.` : `${removal}.`;
}

const unknownName: Explain = (given) => {
  const missing = missingNameOf(given);
  if (!missing) return undefinedName(given);
  const { kind, name, subject, owners, known = [] } = missing;
  // A wrong type of value is the likelier reason for a plain value to lack an attribute.
  const isPlainValue = /^(NoneType|str|int|float|bool|list|dict|tuple)$/.test(owners[0] ?? '');
  const elsewhere =
    known.includes('datetime') || owners[0] !== 'datetime' ? own(ELSEWHERE, `${owners[0]}.${name}`) : undefined;
  const meant = elsewhere ?? (isPlainValue && name.length < 6 ? undefined : nearest(name, known));
  const noun = { attribute: 'attribute', keyword: 'argument', figure: 'property', module: '', value: '' }[kind];
  const cause = `${kind === 'figure' ? "A figure's " : ''}\`${subject}\` has no ${noun} \`${name}\`.`;
  if (meant) return { explanation: { cause, fix: didYouMean(given, 'Attribute', name, meant) } };
  if (kind === 'keyword' && given.fault.trace.frames.some(({ library }) => !library) && missing.known) {
    return { explanation: { cause, fix: fixForKeyword(missing) } };
  }
  return kind === 'figure'
    ? { explanation: { cause, fix: 'Remove it, or use one of the properties that the message lists.' } }
    : undefined;
};

export default {
  id: 'unknown-name',
  title: 'A misspelt or unimported name, attribute, argument or figure property',
  isFallback: true,
  explain: unknownName,
} satisfies DashRule;

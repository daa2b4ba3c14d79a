import type { DashComponent } from '../../renderer/state';

const ALIASES: Record<string, string> = {
  dash_html_components: 'html',
  dash_core_components: 'dcc',
  dash_bootstrap_components: 'dbc',
  dash_mantine_components: 'dmc',
  dash_ag_grid: 'dag',
};

/** The name that a library is usually imported as. */
export function aliasOf(library: string): string {
  return ALIASES[library] ?? library;
}

/** As it is written in Python: `dcc.Dropdown`. */
export function kindOf({ namespace, type }: DashComponent): string {
  return `${aliasOf(namespace)}.${type}`;
}

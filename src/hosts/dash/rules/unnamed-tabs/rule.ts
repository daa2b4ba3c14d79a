import type { RuleWarning } from '../../../../diagnostics/rule';
import { readsOf } from '../../../../model/callbacks';
import { asRecord } from '../../../../utils/json';
import { nameOf } from '../../diagnosis/components/blame';
import { select } from '../../diagnosis/components/selectors';
import type { Check, DashRule } from '../../diagnosis/dashRule';
import { bodyNodes } from '../../diagnosis/python/syntax';

const TABS = [
  { kind: 'dbc.Tabs', active: 'active_tab', name: 'tab_id', numbered: '"tab-0", "tab-1"' },
  { kind: 'dcc.Tabs', active: 'value', name: 'value', numbered: '"tab-1", "tab-2"' },
];

/** Each tab has an `id` that no callback uses, and the callback's function expects to get one of these ids. */
const unnamedTabs: Check = async (page) => {
  const warnings: RuleWarning[] = [];
  for (const { kind, active, name, numbered } of TABS) {
    for (const placed of page.ofKind(kind)) {
      const { id } = placed.component.props;
      const tabs = select(placed.component.props, 'children.*.props').map(({ value }) => asRecord(value));
      const callback = page.callbacks.find((one) =>
        readsOf(one).some((dependency) => dependency.id === id && dependency.prop === active),
      );
      const hasUnusedId = (tab: Record<string, unknown>) =>
        tab.id &&
        !tab[name] &&
        !tab.children &&
        !page.callbacks.some(({ outputs }) => outputs.some((dependency) => dependency.id === tab.id));
      if (!callback || !tabs.length || !tabs.every(hasUnusedId)) continue;
      const texts = bodyNodes(await page.syntaxOf(callback)).flatMap(({ text }) => text ?? []);
      const expectsIds = tabs.some((tab) => texts.includes(String(tab.id)));
      if (!expectsIds || texts.some((text) => text.startsWith('tab-'))) continue;
      const [first] = page.byId.get(String(tabs[0]?.id)) ?? [];
      warnings.push({
        message: `The tabs of ${id} have no ${name}`,
        callback,
        places: () => [page.placeOf(first ?? placed)],
        explanation: {
          cause: `The tabs of ${nameOf(placed)} have an \`id\` but no \`${name}\`, so \`${callback.name}\` gets \`${numbered}\` and so on, and never \`"${tabs[0]?.id}"\`.`,
          fix: `Replace \`id=\` with \`${name}=\` in each tab, and set \`${active}\` of the \`Tabs\` to one of these names.`,
        },
      });
    }
  }
  return warnings;
};

export default {
  id: 'unnamed-tabs',
  title: 'Tabs have only an `id`, but a callback never receives the `id` of the active tab',
  check: unnamedTabs,
} satisfies DashRule;

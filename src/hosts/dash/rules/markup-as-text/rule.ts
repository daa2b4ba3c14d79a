import type { RuleWarning } from '../../../../diagnostics/rule';
import { asRecord } from '../../../../utils/json';
import { blame, changeSinceBuilt, nameOf } from '../../diagnosis/components/blame';
import { select } from '../../diagnosis/components/selectors';
import type { Check, DashRule } from '../../diagnosis/dashRule';

/** Matches a line break, or a pair of tags around some words. */
const MARKUP = /<br\s*\/?>|<(b|i|u|strong|em|sub|sup|span|a|h\d|p|div|font|center)\b[^<>]{0,200}>[^<]{1,500}<\/\1>/i;
/** Matches the start of a whole HTML fragment, such as the result of `to_html()`. */
const DOCUMENT = /^\s*<(table|style|html|div|ul|svg|iframe)\b[^<>]{0,300}>\s*[<#]/i;
const CODE = /```[\s\S]*?```|`[^`]*`|^( {4}|\t).*$/gm;
const PROSE = ['P', 'Div', 'Span', 'Label', 'Li', 'H1', 'H2', 'H3', 'H4', 'H5', 'H6'].map((type) => `html.${type}`);
const LONGEST = 20_000;

/** Dash takes the common indentation off Markdown, and what stays indented is code. */
function withoutCode(markdown: string): string {
  const margins = markdown.match(/^ *(?=\S)/gm)?.map((margin) => margin.length) ?? [0];
  return markdown.replace(new RegExp(`^ {${Math.min(...margins)}}`, 'gm'), '').replace(CODE, '');
}

const markupAsText: Check = (page) =>
  page.flatMap(page.ofKind('dcc.Markdown', ...PROSE), (placed): RuleWarning[] => {
    const { type, props } = placed.component;
    const isMarkdown = type === 'Markdown';
    const texts = select(props, 'children.*').flatMap(({ value }) =>
      typeof value === 'string' && value.includes('<') ? value.slice(0, LONGEST) : [],
    );
    const whole = isMarkdown ? undefined : texts.map((text) => DOCUMENT.exec(text)?.[1]).find(Boolean);
    if (whole && !/^pre/.test(String(asRecord(props.style).whiteSpace))) {
      const cause = `${nameOf(placed)} is given HTML as text, starting with \`<${whole}>\`, and Dash shows the tags as plain text.`;
      const fix =
        'Show a table with `dash_table.DataTable(df.to_dict("records"))`, a figure with `dcc.Graph`, and other HTML with `html.Iframe(srcDoc=…)`.';
      return [
        {
          message: `HTML shows as text in a ${type}`,
          ...blame(page, placed, ['children']),
          explanation: { cause, fix },
        },
      ];
    }
    const found = texts.map((text) => MARKUP.exec(isMarkdown ? withoutCode(text) : text)).find(Boolean);
    if (!found || props.dangerously_allow_html) return [];
    // What a callback shows may be anybody's text. Only a line break is surely meant as one.
    const isFromCallback =
      changeSinceBuilt(page, placed, 'children') || page.supplierOf(placed).callback?.hidden === false;
    if (found[1] && isFromCallback) return [];
    const tag = found[1] ?? 'br';
    const component = tag === 'br' ? 'html.Br()' : `html.${tag.charAt(0).toUpperCase()}${tag.slice(1)}(…)`;
    return [
      {
        message: `The tag <${tag}> shows as text in a ${type}`,
        ...blame(page, placed, ['children']),
        explanation: {
          cause: `${nameOf(placed)} shows \`${found[0].slice(0, 60)}\` as plain text, because Dash does not interpret HTML tags in a string.`,
          fix: isMarkdown
            ? 'Add `dangerously_allow_html=True`, unless the text can come from a visitor.'
            : `Give it a list of children, with \`${component}\` instead of the tag.`,
        },
      },
    ];
  });

export default {
  id: 'markup-as-text',
  title: 'HTML tags in a string are shown as plain text',
  check: markupAsText,
} satisfies DashRule;

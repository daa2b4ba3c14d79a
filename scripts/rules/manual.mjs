// The manual's pages about rules: docs/rules.md, and the page that the bar links to, which the app's own server serves.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../commands.mjs';
import { readCatalogue, ruleIds } from './catalogue.mjs';

const SILENCING =
  'A warning can be silenced by its id: in the bar for yourself, or with the setting `silence` for the team.';
const STYLE = `:root{color-scheme:light dark;font:15px/1.5 system-ui}body{max-width:72rem;margin:auto;padding:1rem}
section{border-top:1px solid #8886;padding:0 .5rem .5rem}section:target{background:#8882}h3,h4{margin:.75rem 0 .25rem}
.pair{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(24rem,100%),1fr));gap:0 1rem}
pre{margin:0;padding:.5rem;overflow:auto;background:#8881;font-size:13px}`;

const hostName = (/** @type {string} */ host) => host.charAt(0).toUpperCase() + host.slice(1);
const escaped = (/** @type {string} */ text) => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const listing = (/** @type {string} */ heading, /** @type {string} */ code) =>
  `<div><h4>${heading}</h4><pre>${escaped(code.replace(/^(#|\/\/) says: .*\n/gm, '').trim())}</pre></div>`;

export function manualPage() {
  const hosts = readCatalogue().map(([host, rules]) => {
    const entries = rules.map(({ id, title, pairs }) => {
      const examples = pairs.map(({ mistake, fixed }) => listing('The mistake', mistake) + listing('Fixed', fixed));
      return `<section id="${id}"><h3>${escaped(title)}</h3><code>${id}</code><div class="pair">${examples.join('')}</div></section>`;
    });
    return `<h2>${hostName(host)}</h2>${entries.join('\n')}`;
  });
  return `<!DOCTYPE html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<link rel="icon" href="data:,"><title>The dev bar's rules</title><style>${STYLE}</style><h1>The dev bar's rules</h1>
<p>${SILENCING.replace(/`(.*?)`/g, '<code>$1</code>')}</p>${hosts.join('\n')}</html>`;
}

/** With its columns aligned, as the formatter wants them. @param {string[]} headings @param {string[][]} rows */
function markdownTable(headings, rows) {
  const widths = headings.map((_, column) => Math.max(...[headings, ...rows].map((row) => row[column]?.length ?? 0)));
  const lines = [headings, widths.map((width) => '-'.repeat(width)), ...rows];
  return lines
    .map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |\n`)
    .join('');
}

function manualMarkdown() {
  const tables = readCatalogue().map(([host, rules]) => {
    const rows = rules.map(({ id, title, folder, isCheck, explains }) => [
      `<a id="${id}"></a>[\`${id}\`](../${folder})`,
      title.replaceAll('|', '\\|'),
      [explains && 'an error', isCheck && 'a warning'].filter(Boolean).join(' or ') || 'advice on speed',
    ]);
    return `## ${hostName(host)}\n\n${markdownTable(['Rule', 'Mistake', 'Comes as'], rows)}`;
  });
  return `# Rules

<!-- \`npm run build\` writes this page from the rules' folders. -->

Each rule gives one kind of mistake a cause and a fix. Its link leads to an app with the mistake, and to the fixed app.
${SILENCING}

${tables.join('\n')}`;
}

export function writeManual() {
  writeFileSync(join(ROOT, 'docs/rules.md'), manualMarkdown());
}

/** For the Python package. @param {string} folder */
export function writeRuleFiles(folder) {
  writeFileSync(join(ROOT, folder, 'rules.html'), manualPage());
  writeFileSync(join(ROOT, folder, 'rules.json'), JSON.stringify(ruleIds()));
}

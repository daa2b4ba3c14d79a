import { test } from '../support/check.ts';
import { appSource } from '../support/dashApp.ts';
import { expect } from '../support/fixtures.ts';

const OWN_FILES = {
  'shop/prices.py': 'VAT = 25',
  'shop/tax-rates.py': '',
  'shop/gauges2.py': 'import gauges',
  'shop/parts/cards.py': 'WIDTH = 3',
  'shop/parts/absent_charts.py': 'import absent_charts',
};

/** Each import, with what its cause and fix hold. */
const IMPORTS = {
  'import prizes': /Did you mean `prices`\?/,
  'import parts.carts': /Did you mean `parts.cards`\?/,
  'from cards import WIDTH': /`from parts.cards import …`/,
  'from shop.prices import VAT': /Write `from prices import VAT`/,
  'from shop import prices as p': /Write `import prices as p`/,
  'import tax_rates': /Rename `tax-rates` to `tax_rates`/,
  'import sklearn.svm': /python[\d.]*`, has no module `sklearn`.*`pip install scikit-learn`/,
  "import pandas; pandas.read_excel('app.py', engine='xlrd')": /`pip install xlrd`/,
  'import dash_html_components': /Write `from dash import html`/,
  // No command for an unknown name, and no guess from a name that is only alike.
  'import flasks': /Install the package that provides it/,
  'import taxrate_s': /Install the package that provides it/,
  'import gauges2': /no module `gauges`.*Install the package/,
  'from shop import checkout': /Install the package that provides it/,
  'import parts.absent_charts': /no module `absent_charts`.*Install the package/,
  'import plotly.nothing_like_it': /^ $/,
};

test('a module that is not found is told apart: misspelt, in another folder, or not installed', async ({ check }) => {
  const callbacks = Object.keys(IMPORTS).map(
    (line, index) =>
      `@callback(Output("${index}", "children"), Input("${index}", "id"))\ndef f${index}(_):\n    ${line}`,
  );
  const layout = `app.layout = [html.P(id=str(index)) for index in range(${callbacks.length})]`;
  const app = appSource([layout, ...callbacks].join('\n'));
  const { report } = await check(['shop/app.py', '--json'], { files: { ...OWN_FILES, 'shop/app.py': app } });
  for (const [index, [line, expected]] of Object.entries(IMPORTS).entries()) {
    const finding = report.findings.find(({ where }) => where?.includes(`\`f${index}\``));
    expect.soft(finding && `${finding.cause ?? ''} ${finding.fix ?? ''}`, line).toMatch(expected);
  }
});

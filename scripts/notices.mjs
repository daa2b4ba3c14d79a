import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './commands.mjs';

/** What `src/` imports, and so what the builds bundle, each with its own dependencies. */
const BUNDLED = [
  '@babel/parser',
  '@jridgewell/trace-mapping',
  '@melloware/react-logviewer',
  'bippy',
  'd3-dag',
  'd3-selection',
  'd3-zoom',
  'error-stack-parser-es',
  'idb-keyval',
  'parsel-js',
  'postcss',
  'postcss-safe-parser',
  'prismjs',
  'react',
  'react-dom',
  'virtua',
];

const INTRODUCTION = `dash-devbar bundles code from the packages below. The source of each is in its npm package.
@melloware/react-logviewer is changed as it is bundled: scripts/vite/isolatedLibraries.ts in dash-devbar's source
removes the statements that add stylesheets to the page and set window.hotkeys.`;

/** Writes the licences of the bundled packages beside a build. @param {string} folder */
export function writeNotices(folder) {
  const homes = new Set(BUNDLED.map((name) => join(ROOT, 'node_modules', name)));
  const notices = [INTRODUCTION];
  for (const home of homes) {
    const { name, version, license, dependencies = {} } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
    const file = readdirSync(home).find((entry) => /^licen[sc]e/i.test(entry));
    notices.push(`${name} ${version} (${license})\n\n${file ? readFileSync(join(home, file), 'utf8').trim() : ''}`);
    for (const dependency of Object.keys(dependencies)) {
      const nested = join(home, 'node_modules', dependency);
      homes.add(existsSync(nested) ? nested : join(ROOT, 'node_modules', dependency));
    }
  }
  writeFileSync(join(ROOT, folder, 'THIRD-PARTY-NOTICES.txt'), `${notices.join(`\n\n${'-'.repeat(80)}\n`)}\n`);
}

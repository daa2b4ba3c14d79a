// Checks that every relative link in the manual leads to a file, and that every anchor names a heading in that file.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './commands.mjs';

const markdownIn = (folder: string, recursive: boolean) =>
  readdirSync(folder, { recursive, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name));

const PAGES = [...markdownIn(ROOT, false), ...markdownIn(join(ROOT, 'docs'), true)];

const withoutCodeBlocks = (page: string) => readFileSync(page, 'utf8').replace(/^ *```[\s\S]*?^ *```/gm, '');
const captures = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, capture = '']) => capture);

/** GitHub makes a heading's anchor by dropping its punctuation and joining its words with hyphens. */
function anchorsOf(page: string): string[] {
  const text = withoutCodeBlocks(page);
  const headings = captures(text, /^#+ (.*)$/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
  return [...headings, ...captures(text, /<a id="(.*?)"/g)];
}

function linksOf(page: string) {
  const text = withoutCodeBlocks(page).replace(/`[^`\n]*`/g, '');
  return captures(text, /\]\(([^)\s]+)\)/g)
    .filter((link) => !/^https?:/.test(link))
    .map((link) => {
      const [path, anchor] = link.split('#');
      return { name: `${relative(ROOT, page)}: ${link}`, file: path ? join(dirname(page), path) : page, anchor };
    });
}

const LINKS = PAGES.flatMap(linksOf);

test('every relative link and anchor in the manual resolves', () => {
  const broken = LINKS.filter(({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor)));
  expect(broken.map(({ name }) => name)).toEqual([]);
});

test('every page and picture in docs/ is linked from somewhere', () => {
  const pictures = readdirSync(join(ROOT, 'docs/images')).map((name) => join(ROOT, 'docs/images', name));
  const linked = new Set([join(ROOT, 'README.md'), ...LINKS.map(({ file }) => file)]);
  expect([...PAGES, ...pictures].filter((file) => !linked.has(file))).toEqual([]);
});

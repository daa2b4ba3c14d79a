import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/commands.mjs';
import type { HostName } from './recording.ts';

/** A small real app in a rule's folder. Comments in it say what to do and what to expect. */
export interface Example {
  host: HostName;
  rule: string;
  name: string;
  path: string;
  /** A `fixed` or `correct` app must list nothing. */
  isMistake: boolean;
  /** An `unrelated` app has a different error that looks like the rule's mistake. The rule must not explain it. */
  isUnrelated: boolean;
  /** The number of the line with the comment `<- here`, or 0 if there is none. */
  line: number;
  /** Text in the cause or the fix, from each `says:`. */
  says: string[];
  /** Text that must be in neither, from each `never says:`. */
  neverSays: string[];
  /** The other lines that the details must show, from each comment `<- related`. */
  relatedLines: number[];
  /** The address to open, from `open:`. */
  address: string;
  /** The selector of what to click, from `click:`. */
  click?: string;
  linksBootstrap: boolean;
  /** From `render: on the server`. */
  isServerRendered: boolean;
  /** From each `env: NAME=value`. */
  env: Record<string, string>;
}

export const isExampleName = (name: string) => /^(mistake|fixed|correct|unrelated)\./.test(name);

function readExample(host: HostName, folder: string, rule: string, name: string): Example {
  const path = join(folder, rule, name);
  const text = readFileSync(path, 'utf8');
  const comments = (key: string) =>
    [...text.matchAll(new RegExp(`^(?:#|//) ${key}: (.*)$`, 'gm'))].map(([, value = '']) => value.trim());
  return {
    host,
    rule,
    name,
    path,
    isMistake: name.startsWith('mistake.'),
    isUnrelated: name.startsWith('unrelated.'),
    line: text.split('\n').findIndex((line) => line.includes('<- here')) + 1,
    says: comments('says'),
    neverSays: comments('never says'),
    relatedLines: text.split('\n').flatMap((line, index) => (line.includes('<- related') ? index + 1 : [])),
    address: comments('open')[0] ?? '/',
    click: comments('click')[0],
    linksBootstrap: /dbc\.(themes|icons)\./.test(text),
    isServerRendered: comments('render').includes('on the server'),
    env: Object.fromEntries(comments('env').map((variable) => variable.split('='))),
  };
}

/** The examples of each of a host's rules, by the rule's id. */
export function examplesOf(host: HostName, kind = 'rules'): [string, Example[]][] {
  const folder = join(ROOT, 'src/hosts', host, kind);
  const rules = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return rules.map(({ name: rule }) => {
    const names = readdirSync(join(folder, rule)).filter(isExampleName);
    return [rule, names.map((name) => readExample(host, folder, rule, name))];
  });
}

/** The Python command runs the same cases, in python/tests/test_crawler.py, so that the two cannot drift apart. */
import { afterEach, expect, test, vi } from 'vitest';
import { Crawler, type CrawlerTab } from './crawler';
import cases from './crawlerCases.json';
import { readOptions } from './options';
import { Report } from './report';

const ORIGIN = 'http://127.0.0.1:1';

vi.mock('node:timers/promises', () => ({ setTimeout: async (ms: number) => vi.setSystemTime(Date.now() + ms) }));
afterEach(() => vi.useRealTimers());

interface Visit {
  status?: number;
  landsOn?: string;
  /** The page's answers in turn, each for as many `polls`. The last one repeats. */
  answers?: { polls?: number; freezes?: boolean }[];
}

function scriptedTab(pages: Record<string, Visit[]>, opened: string[]): CrawlerTab {
  let answers: NonNullable<Visit['answers']> = [];
  return {
    url: '',
    status: 0,
    requests: new Map(),
    async open(url) {
      const path = url.replace(ORIGIN, '');
      const visit = pages[path]?.[opened.filter((one) => one === path).length] ?? {};
      opened.push(path);
      answers = visit.answers?.flatMap((answer) => Array(answer.polls ?? 1).fill(answer)) ?? [];
      Object.assign(this, { url: ORIGIN + (visit.landsOn ?? path), status: visit.status ?? 200 });
      return this.status !== 0;
    },
    poll() {
      const answer = structuredClone(answers.length > 1 ? answers.shift() : answers[0]);
      return answer?.freezes ? new Promise(() => {}) : Promise.resolve(answer as object);
    },
    close: async () => {},
  };
}

test.each(cases)('$name', async ({ pages, paths = ['/'], options: flags = {}, expected }) => {
  const args = Object.entries(flags).map(([flag, value]) => (value === true ? `--${flag}` : `--${flag}=${value}`));
  const options = readOptions(['check', ...args]);
  const [report, opened] = [new Report(options), [] as string[]];
  const tab = scriptedTab(pages as object as Record<string, Visit[]>, opened);
  const crawler = new Crawler(async () => tab, ORIGIN, options, report);
  await crawler.check(paths);
  if (options.exploreSeconds) await crawler.explore();

  const printed = vi.spyOn(console, 'log').mockImplementation(() => {});
  const status = report.print();
  options.json = true;
  report.print();
  const [text, json] = printed.mock.calls.map(([output]) => String(output)).filter((one) => !one.startsWith('%s'));
  printed.mockRestore();
  expect({ opened, status, summary: text?.split('\n').at(-1), report: JSON.parse(json ?? '') }).toMatchObject(expected);
});

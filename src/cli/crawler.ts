/** Opens one address after another, and gathers what each page says. The Python command's tour.py does the same. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Address, Poll } from '../protocol/check';
import { withoutQuery } from '../utils/withoutQuery';
import type { Browser } from './browser';
import type { Options } from './options';
import { within } from './processes';
import { type Report, showProgress } from './report';
import { Tab } from './tab';

const POLL_MS = 25;
const BARE_MS = 2000;
const LINKS = 50;

type Asking = Pick<Poll, 'order' | 'memory'>;

/** One page's trouble. The others are still opened. */
class NotChecked extends Error {}
class NoBar extends NotChecked {}

const keyOf = ({ path = '' }: Address) => path.replace(/\/$/, '');

export class Tour {
  /** By their kind. */
  private readonly addresses = new Map<string, Address>();
  private readonly withControls: string[] = [];
  private tab?: Tab;

  constructor(
    private readonly browser: Browser,
    private readonly origin: string,
    private readonly options: Options,
    private readonly report: Report,
  ) {}

  async check(paths: string[]): Promise<void> {
    this.add(paths.map((path) => ({ kind: path, path })));
    const opened = new Set<string>();
    // A map's iterator also gives what is added on the way.
    for (const address of this.addresses.values()) {
      if (!address.path || opened.has(keyOf(address))) continue;
      opened.add(keyOf(address));
      showProgress(`Opening ${address.path} (${opened.size} of ${this.addresses.size})`);
      if (await this.visit(address.path, address.isLink)) this.report.pages.push(address.path);
    }
    for (const { path, whyNotOpened } of this.addresses.values()) {
      if (!path && whyNotOpened) this.report.notes.add(whyNotOpened);
    }
  }

  /** Each page gets an equal share of the time that is left. */
  async explore(): Promise<void> {
    const deadline = Date.now() + this.options.exploreSeconds * 1000;
    const pages = this.withControls;
    this.report.steps = 0;
    for (const [done, path] of pages.entries()) {
      const left = deadline - Date.now();
      if (left <= 0) this.report.notes.add('Time ran out before everything was tried; --explore-time gives more.');
      else await this.visit(path, false, Date.now() + left / (pages.length - done));
    }
  }

  private add(addresses: Address[]) {
    for (const address of addresses.filter(({ kind }) => !this.addresses.has(kind))) {
      const isFull = address.isLink && [...this.addresses.values()].filter(({ isLink }) => isLink).length >= LINKS;
      if (isFull) this.report.notes.add(`Only the first ${LINKS} links were followed. --path opens any other page.`);
      else this.addresses.set(address.kind, address);
    }
  }

  private async visit(path: string, isLink = false, exploreUntil?: number): Promise<boolean> {
    const { pageSeconds: seconds, pressButtons } = this.options;
    const folder = process.cwd();
    const workspace = process.env.GITHUB_WORKSPACE || folder;
    const asking: Asking = {
      order: { path, seconds, folder, workspace, willExplore: this.options.exploreSeconds > 0 },
    };
    try {
      do {
        if (exploreUntil) asking.order.explore = { seconds: (exploreUntil - Date.now()) / 1000, pressButtons };
      } while ((await this.followPage(asking)) === 'reopen');
      return true;
    } catch (trouble) {
      if (!(trouble instanceof NotChecked)) throw trouble;
      const steps = asking.memory?.trail.join(', then ');
      const words = `${path}: ${trouble.message}${steps ? ` That followed ${steps}.` : ''}`;
      this.report[isLink && trouble instanceof NoBar ? 'notes' : 'problems'].add(words);
      await this.tab?.close(); // a page that hangs cannot be sent anywhere else
      this.tab = undefined;
      return false;
    } finally {
      if (this.report.steps !== undefined) this.report.steps += asking.memory?.tried.length ?? 0;
    }
  }

  private async followPage(asking: Asking): Promise<'leave' | 'reopen'> {
    const { path, seconds } = asking.order;
    this.tab ??= await Tab.create(this.browser);
    const { tab } = this;
    if (!(await within(seconds, tab.open(this.origin + path))))
      throw new NotChecked(`It gave no page within ${seconds} s, or led to a host that does not answer.`);
    let [lastStep, lastSign] = [Date.now(), Date.now()];
    // A page has its own limit, unless it keeps reloading.
    for (; Date.now() - lastStep < (2 * seconds + 5) * 1000; await sleep(POLL_MS)) {
      const answer = await within(seconds, tab.poll(asking));
      if (!answer) throw new NotChecked(`The page froze for ${seconds} s: a script in it does not end.`);
      const { news, isBare } = answer;
      this.report.add(path, news ?? {});
      this.add(news?.addresses ?? []);
      if (news?.memory) [asking.memory, lastStep] = [news.memory, Date.now()];
      if (news?.hasControls) this.withControls.push(path);
      if (news?.doing) showProgress(`Exploring ${path}: ${news.doing}`);
      if (news && news.next !== 'poll') return news.next;
      if (!isBare || tab.requests.size) lastSign = Date.now();
      else if (Date.now() - lastSign > BARE_MS) return this.leaveBarePage(asking, tab);
    }
    throw new NotChecked('It did not finish loading.');
  }

  private leaveBarePage({ order, memory }: Asking, tab: Tab): 'reopen' {
    if (memory?.trail.splice(0).length) return 'reopen'; // a step has left the app
    const landed = withoutQuery(tab.url.replace(this.origin, ''));
    const login = 'For a login, give its cookie with --cookie.';
    if (landed !== withoutQuery(order.path))
      throw new NoBar(`It led to ${landed}, a page without the dev bar. ${login}`);
    if (tab.status >= 500) throw new NotChecked(`It answered ${tab.status}, with a page without the dev bar.`);
    const advice = tab.status === 404 ? "A path starts at the server's root, with any base of the app's." : login;
    throw new NoBar(`It answered ${tab.status} with a page without the dev bar. ${advice}`);
  }
}

/**
 * Controls a headless browser through the DevTools protocol over a pipe. The check needs only a few commands, and
 * Playwright or Puppeteer would be this package's only dependency, at several times its size.
 */
import { type ChildProcess, spawn } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { asRecord, parseJson } from '../utils/json';
import { CannotCheck } from './options';
import { APART, endWithChildren } from './processes';

const FLAGS = [
  '--headless',
  '--remote-debugging-pipe',
  '--window-size=1280,800',
  // The browser cannot start its sandbox as root, or in most containers. It opens only the user's own app.
  '--no-sandbox',
  '--disable-dev-shm-usage',
  '--no-first-run',
  '--password-store=basic',
  '--use-mock-keychain',
  '--allow-insecure-localhost',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-extensions',
  '--disable-sync',
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,MediaRouter,OptimizationHints,NetworkTimeServiceQuerying',
];

type Fields = Record<string, unknown>;

/** Emits each event under its session's id, with its method and its fields. */
export class Browser extends EventEmitter {
  private readonly profile = mkdtempSync(join(tmpdir(), 'dash-devbar-check-'));
  private readonly process: ChildProcess;
  private readonly gone: Promise<never>;
  private readonly waiting = new Map<unknown, (result: Fields) => void>();
  private lastId = 0;

  constructor(program: string) {
    super();
    const args = [...FLAGS, `--user-data-dir=${this.profile}`];
    this.process = spawn(program, args, { ...APART, stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'] });
    this.gone = new Promise((_, reject) => {
      const fail = (why: unknown) => reject(new CannotCheck(`The browser ${program} has ended: ${why}`));
      this.process.on('error', fail).on('exit', (status, signal) => fail(signal ?? `status ${status}`));
    });
    this.gone.catch(() => {});
    for (const pipe of this.process.stdio) pipe?.on('error', () => {});
    let unfinished = '';
    (this.process.stdio[4] as Readable).setEncoding('utf8').on('data', (chunk: string) => {
      const messages = (unfinished + chunk).split('\0');
      unfinished = messages.pop() ?? '';
      for (const message of messages) this.receive(asRecord(parseJson(message)));
    });
  }

  /** Sends a command. If the browser refuses it, the result has no fields. */
  send(method: string, params: object = {}, sessionId?: string): Promise<Fields> {
    const id = ++this.lastId;
    (this.process.stdio[3] as Writable).write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    return Promise.race([this.gone, new Promise<Fields>((resolve) => this.waiting.set(id, resolve))]);
  }

  end(): void {
    endWithChildren(this.process.pid);
    try {
      rmSync(this.profile, { recursive: true, force: true, maxRetries: 5 });
    } catch {
      // A virus scanner may hold a file open. The folder is temporary, so it can be left behind.
    }
  }

  private receive({ id, result, sessionId, method, params }: Fields) {
    this.waiting.get(id)?.(asRecord(result));
    this.waiting.delete(id);
    if (method) this.emit(String(sessionId), method, asRecord(params));
  }
}

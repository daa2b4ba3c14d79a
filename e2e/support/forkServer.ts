import { type ChildProcess, spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { ROOT } from '../../scripts/commands.mjs';
import { Server } from './server.ts';

/** A Python that has imported Dash already, and forks for each app. That takes a quarter of the time of a real start. */
export class ForkServer {
  /** The app that gets the output. Only one runs at a time. */
  app?: Server;
  private readonly process: ChildProcess;
  private readonly replies: AsyncIterator<string>;
  private readonly greeting: Promise<string>;

  constructor(python: string) {
    const env = {
      ...process.env,
      DASH_DISABLE_VERSION_CHECK: 'true',
      PYTHONUNBUFFERED: '1',
      PYTHONDONTWRITEBYTECODE: '1',
    };
    this.process = spawn(python, [join(ROOT, 'e2e/support/fork_server.py')], { env, stdio: Array(4).fill('pipe') });
    this.replies = createInterface(this.process.stdio[3] as Readable)[Symbol.asyncIterator]();
    this.greeting = this.nextReply();
    for (const stream of [this.process.stdout, this.process.stderr]) {
      stream?.on('data', (chunk) => (this.app ? this.app.print(chunk) : console.log(`${chunk}`)));
    }
  }

  private async nextReply(): Promise<string> {
    const { value, done } = await this.replies.next();
    if (done) throw new Error(`The fork server ended:\n${this.app?.terminal}`);
    return value;
  }

  /** The versions of Python and of the libraries that it has imported. */
  versions(): Promise<string> {
    return this.greeting;
  }

  /** Returns the id of the app's process. */
  async fork(app: Server, file: string, env: Record<string, string>, hasReloader: boolean): Promise<number> {
    await this.greeting;
    this.app = app;
    this.process.stdin?.write(`${JSON.stringify({ file, hasReloader, env: { PORT: String(app.port), ...env } })}\n`);
    return Number(await this.nextReply());
  }

  stop() {
    this.process.kill();
  }
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** A Dash app that runs in a fork. Without a reloader, a save of its Python does nothing. */
export class ForkedApp extends Server {
  constructor(
    private readonly forks: ForkServer,
    port: number,
    private readonly file: string,
    private readonly variables: Record<string, string> = {},
    private readonly hasReloader = false,
  ) {
    super(port, [], join(file, '..'));
  }

  override async start(): Promise<this> {
    const pid = await this.forks.fork(this, this.file, this.variables, this.hasReloader);
    this.pid = pid;
    return this.untilListening(() => !isAlive(pid));
  }
}

import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { TestInfo } from '@playwright/test';

/** Two test runs on one machine need different values, such as 10000 and 20000. */
const FIRST_PORT = Number(process.env.TEST_FIRST_PORT ?? 20_000);

/** Each worker has its own range, below the ports that the system gives to outgoing connections. */
const WORKER_PORT = FIRST_PORT + Number(process.env.TEST_PARALLEL_INDEX ?? 9) * 1000;

let nextPort = 0;
let testWithUsualPort: TestInfo | undefined;

async function isFree(port: number): Promise<boolean> {
  const probe = createServer().listen(port, '127.0.0.1');
  return once(probe, 'listening').then(
    () => new Promise((resolve) => probe.close(() => resolve(true))),
    () => false,
  );
}

export async function freePort(): Promise<number> {
  for (;;) {
    const port = WORKER_PORT + 1 + ((process.pid + nextPort++) % 999);
    if (await isFree(port)) return port;
  }
}

/** The first app of each test gets the same port, since the browser's cache goes by address. */
export async function appPort(test: TestInfo): Promise<number> {
  const isFirst = testWithUsualPort !== test;
  testWithUsualPort = test;
  return isFirst && (await isFree(WORKER_PORT)) ? WORKER_PORT : freePort();
}

function isListening(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1', () => resolve(!!socket.destroy()));
    socket.on('error', () => resolve(false));
  });
}

/** A process that listens on a loopback port, with all that it starts. */
export class Server {
  terminal = '';
  protected pid?: number;
  private greeting = '';

  constructor(
    readonly port: number,
    private readonly command: string[],
    readonly folder: string,
    private readonly env: Record<string, string> = {},
  ) {}

  get url() {
    return `http://127.0.0.1:${this.port}`;
  }

  /** For a server that opens and closes its port to see whether it is free: until it prints this, an open port proves nothing. */
  readyAfter(greeting: string): this {
    this.greeting = greeting;
    return this;
  }

  print(output: Buffer) {
    this.terminal += output;
    // The text is cut seldom, since in a flood the copying would take the processor from what is being measured.
    if (this.terminal.length > 4_000_000) this.terminal = this.terminal.slice(-1_000_000);
  }

  launch(): ChildProcess {
    const [program = '', ...args] = this.command;
    const env = { ...process.env, PORT: String(this.port), PYTHONUNBUFFERED: '1', ...this.env };
    const started = spawn(program, args, { cwd: this.folder, env, detached: true });
    for (const stream of [started.stdout, started.stderr]) stream.on('data', (chunk) => this.print(chunk));
    this.pid = started.pid;
    return started;
  }

  async start(): Promise<this> {
    const started = this.launch();
    return this.untilListening(() => started.exitCode !== null);
  }

  protected async untilListening(hasEnded: () => boolean): Promise<this> {
    while (!this.terminal.includes(this.greeting) || !(await isListening(this.port))) {
      if (hasEnded()) throw new Error(`The server ended:\n${this.terminal}`);
      await sleep(20);
    }
    return this;
  }

  async stop(signal: NodeJS.Signals = 'SIGKILL') {
    const { pid } = this;
    this.pid = undefined;
    if (!pid) return;
    try {
      process.kill(-pid, signal);
    } catch {
      // It has ended by itself.
    }
    while (await isListening(this.port)) await sleep(10);
  }
}

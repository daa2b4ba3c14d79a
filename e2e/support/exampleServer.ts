import type { ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { ROOT } from '../../scripts/commands.mjs';
import type { Example } from './examples.ts';
import { freePort, Server } from './server.ts';

/** One port for all of a worker's examples, so that the browser keeps Dash's bundles compiled. */
export class ExampleServer {
  /** Of Python and the libraries that shape a recording. */
  versions = '';

  private constructor(
    readonly server: Server,
    private readonly process: ChildProcess,
  ) {}

  static async launch(python: string): Promise<ExampleServer> {
    const env = { DASH_DISABLE_VERSION_CHECK: 'true', PYTHONDONTWRITEBYTECODE: '1' };
    const server = new Server(await freePort(), [python, join(ROOT, 'e2e/support/example_server.py')], ROOT, env);
    return new ExampleServer(server, server.launch());
  }

  async serve({ path, env }: Example): Promise<void> {
    this.server.terminal = '';
    this.process.stdin?.write(`${JSON.stringify({ file: path, env })}\n`);
    await expect
      .poll(() => this.server.terminal, { intervals: [20], timeout: 60_000 })
      .toMatch(/switching.*(running on|Traceback)/s);
    expect(this.server.terminal).toContain('running on');
    this.versions = /switching to the next example, on (.*)/.exec(this.server.terminal)?.[1] ?? '';
    await this.server.untilListening(this.process);
  }
}

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { installedBrowser } from './browsers';

// On other systems a browser in its usual place would come first.
test.runIf(process.platform === 'linux')("finds the newest of Playwright's headless shells", () => {
  const root = mkdtempSync(join(tmpdir(), 'browsers-'));
  onTestFinished(() => {
    vi.unstubAllEnvs();
    rmSync(root, { recursive: true });
  });
  for (const name of ['CHROMIUM_PATH', 'PATH']) vi.stubEnv(name, '');
  vi.stubEnv('PLAYWRIGHT_BROWSERS_PATH', root);
  for (const program of [
    'chromium_headless_shell-999/chrome-linux/headless_shell',
    'chromium_headless_shell-1200/chrome-headless-shell-linux64/chrome-headless-shell',
  ]) {
    mkdirSync(dirname(join(root, program)), { recursive: true });
    writeFileSync(join(root, program), '');
    expect(installedBrowser()).toBe(join(root, program));
  }
});

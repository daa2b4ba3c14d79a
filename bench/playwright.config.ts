import { defineConfig } from '@playwright/test';
import tests from '../playwright.config.ts';
import { ensureChromium } from '../scripts/chromium.mjs';

export default defineConfig({
  ...tests,
  globalSetup: '../e2e/support/globalSetup.ts',
  testDir: '.',
  testMatch: '*.bench.ts',
  outputDir: '../test-results/bench',
  projects: undefined,
  use: { ...tests.use, launchOptions: { executablePath: await ensureChromium({ isWhole: true }) } },
  workers: 1,
  timeout: 900_000,
  expect: { timeout: 240_000 },
});

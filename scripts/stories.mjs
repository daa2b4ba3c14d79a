import { run } from './commands.mjs';

/** For the browser tests of the stories. */
export function buildStories() {
  const quietly = ['--disable-telemetry', '--quiet', '--loglevel', 'error'];
  run('npx', ['storybook', 'build', '--config-dir', 'stories/config', ...quietly]);
}

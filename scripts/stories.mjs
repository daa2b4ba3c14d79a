const QUIETLY = ['--disable-telemetry', '--quiet', '--loglevel', 'error'];

/** The browser tests of the stories need only the preview, without Storybook's own interface or source maps. */
export const BUILD_STORIES = [
  'npx',
  'storybook',
  'build',
  '--config-dir',
  'stories/config',
  '--test',
  '--preview-only',
  ...QUIETLY,
];

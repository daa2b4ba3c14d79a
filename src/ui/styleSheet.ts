// A panel's CSS rules come after the shared ones, so that they can override them.
const shared = import.meta.glob<string>(['./*.css', './widgets/*.css'], {
  query: '?inline',
  import: 'default',
  eager: true,
});
const ofPanels = import.meta.glob<string>(['./shell/*.css', '../panels/*/*.css'], {
  query: '?inline',
  import: 'default',
  eager: true,
});

/** A constructed sheet needs no `style-src` in a Content-Security-Policy. */
export function styleSheet(): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync([...Object.values(shared), ...Object.values(ofPanels)].join('\n'));
  return sheet;
}

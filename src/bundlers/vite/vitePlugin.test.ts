import { expect, test, vi } from 'vitest';
import devbar from './vitePlugin';

test('under a Vite from before environments, the plugin says that it is off and changes nothing', () => {
  const warn = vi.fn();
  const plugin = devbar();
  const call = (hook: unknown, ...args: unknown[]) => Reflect.apply(hook as () => unknown, {}, args);
  call(Reflect.get(Object(plugin.configureServer), 'handler'), { config: { logger: { warn } } });
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('Vite 6'));
  expect(call(plugin.transformIndexHtml, '<head></head>')).toBe('<head></head>');
  expect(call(plugin.transform, 'export function App() { return jsx("p"); }', '/app/App.jsx')).toBeUndefined();
});

test('an unknown rule is refused with the nearest', () => {
  expect(() => devbar({ silence: ['cycle', 'mispelt-ids'] })).toThrow('The nearest is "misspelt-id"');
  expect(devbar({ silence: ['cycle'] }).name).toBe('dash-devbar');
});

/** Runs in the page, ahead of the app: the bar must be there even when the app cannot be built. */
export const VITE_CLIENT = `
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Devbar } from 'dash-devbar';

const hot = import.meta.hot;
const listeners = new Set();
let status = { state: 'on' };
let startedAt = 0;
let appFailedToLoad = false;

function set(changes) {
  status = { ...status, ...changes };
  for (const listener of [...listeners]) listener();
}

window.addEventListener('error', ({ target }) => { appFailedToLoad ||= target.type === 'module'; }, true);
hot?.on('vite:beforeUpdate', ({ updates }) => {
  if (appFailedToLoad) location.reload();
  startedAt = Date.now();
  if (status.state === 'failed' || updates.some(({ type }) => type === 'js-update')) set({ state: 'updating' });
});
hot?.on('vite:afterUpdate', () => {
  if (status.state !== 'failed') set({ state: 'on', updatedAt: Date.now(), tookMs: Date.now() - startedAt });
});
hot?.on('vite:error', () => set({ state: 'failed' }));

const reload = {
  status: { get: () => status, subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)) },
  now: () => location.reload(),
};
flushSync(() => createRoot(document.createElement('div')).render(createElement(Devbar, { host: { reload } })));
`;

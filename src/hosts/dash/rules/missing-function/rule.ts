import type { DashRule, Explain } from '../../diagnosis/dashRule';

const missingFunction: Explain = ({ fault: { trace }, app }) => {
  if (!trace.message.includes('Callback function not found for output')) return undefined;
  // No function ran, so the server could not name the callback. Its message is a repr, with quotes escaped.
  const callback = app.callbacks.find(({ id }) =>
    trace.message.replaceAll('\\', '').includes(`'${id.replaceAll('\\', '')}'`),
  );
  if (callback?.lacksFunction) {
    const cause = 'This callback is declared, but it has no function.';
    return { callback, explanation: { cause, fix: 'Put an `@` before it, with the `def` directly below.' } };
  }
  // Dash 3 answers a second request while the first is still registering the callbacks.
  const cause =
    'The page asked for a callback that the server did not have. The page is probably older than the code, or it sent the request while Dash was still starting.';
  return { callback, explanation: { cause, fix: 'Reload the page.' } };
};

export default {
  id: 'missing-function',
  title: 'A callback without a function',
  explain: missingFunction,
} satisfies DashRule;

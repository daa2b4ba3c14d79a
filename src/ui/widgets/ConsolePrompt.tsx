import { type KeyboardEvent, useState } from 'react';
import { onEscape } from '../escape';

/** The command history is shared by all frames, until the user leaves the page. */
const history: string[] = [];

/** A block, or an open bracket, continues until an empty line, as at Python's own prompt. */
function isUnfinished(source: string): boolean {
  const code = source.replace(/"[^"\n]*"|'[^'\n]*'|#.*/g, '""');
  const count = (pattern: RegExp) => code.match(pattern)?.length ?? 0;
  return !/\n\s*$/.test(source) && (/[:\\]\s*$/m.test(code) || count(/[([{]/g) > count(/[)\]}]/g));
}

const focusOnMount = (element: HTMLElement | null) => element?.focus();

export function ConsolePrompt({ onRun }: { onRun(source: string): void }) {
  const [source, setSource] = useState('');
  const [stepsBack, setStepsBack] = useState(0);

  function recall(steps: number) {
    setStepsBack(steps);
    setSource(steps ? (history.at(-steps) ?? '') : '');
  }

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>) {
    const caret = event.currentTarget.selectionStart;
    const isEnter = event.key === 'Enter' && !event.shiftKey && !event.nativeEvent.isComposing;
    if (isEnter && (event.ctrlKey || event.metaKey || !isUnfinished(source))) {
      if (source.trim()) {
        history.push(source.trimEnd());
        onRun(source.trimEnd());
      }
      recall(0);
    } else if (event.key === 'ArrowUp' && !source.slice(0, caret).includes('\n') && stepsBack < history.length) {
      recall(stepsBack + 1);
    } else if (event.key === 'ArrowDown' && !source.slice(caret).includes('\n') && stepsBack > 0) {
      recall(stepsBack - 1);
    } else {
      return onEscape(source ? () => recall(0) : undefined)(event);
    }
    event.preventDefault();
  }

  return (
    <textarea
      aria-label="Python"
      placeholder=">>>  Enter runs it, Shift+Enter adds a line, ↑ shows history"
      rows={source.split('\n').length}
      value={source}
      spellCheck={false}
      ref={focusOnMount}
      onChange={(event) => setSource(event.target.value)}
      onKeyDown={onKeyDown}
    />
  );
}

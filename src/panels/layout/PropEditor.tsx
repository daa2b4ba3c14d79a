import { useId, useState } from 'react';
import { onEscape } from '../../ui/escape';
import { Prose } from '../../ui/widgets/Prose';
import { readPropText } from './propText';

interface PropEditorProps {
  prop: string;
  initial: string;
  suggestions?: string[];
  /** Throws to refuse the value. */
  onApply(value: unknown): void;
  onCancel(): void;
}

const focusOnMount = (input: HTMLInputElement | null) => input?.select();

export function PropEditor({ prop, initial, suggestions = [], onApply, onCancel }: PropEditorProps) {
  const [text, setText] = useState(initial);
  const [problem, setProblem] = useState<string>();
  const listId = useId();

  function apply() {
    try {
      onApply(readPropText(text));
    } catch (error) {
      setProblem(`${error instanceof Error ? error.message : error} Nothing was changed.`);
    }
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys of the controls inside it
    <div className="prop-editor" onKeyDown={onEscape(onCancel)}>
      <input
        aria-label={`Value of ${prop}`}
        aria-invalid={!!problem}
        list={listId}
        value={text}
        spellCheck={false}
        ref={focusOnMount}
        onChange={(event) => setText(event.target.value)}
        onKeyDown={(event) => event.key === 'Enter' && apply()}
      />
      <datalist id={listId}>
        {suggestions.map((suggestion) => (
          <option key={suggestion} value={suggestion} />
        ))}
      </datalist>
      <button type="button" className="button" onClick={apply}>
        Apply
      </button>
      <button type="button" className="button" onClick={onCancel}>
        Cancel
      </button>
      {problem && (
        <p className="error" role="alert">
          <Prose text={problem} />
        </p>
      )}
    </div>
  );
}

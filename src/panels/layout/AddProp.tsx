import { type FormEvent, useId, useState } from 'react';
import { nearest } from '../../diagnostics/nearest';
import { describeType, docOf, type PropDocs } from '../../model/propDocs';
import { onEscape } from '../../ui/escape';
import { Prose } from '../../ui/widgets/Prose';

interface AddPropProps {
  type: string;
  /** The component's documented props. Without them, any name is accepted. */
  docs?: PropDocs;
  shown: string[];
  onAdd(prop: string): void;
}

export function AddProp({ type, docs, shown, onAdd }: AddPropProps) {
  const [name, setName] = useState('');
  const [problem, setProblem] = useState<string>();
  const listId = useId();

  function problemWith(prop: string): string | undefined {
    if (shown.includes(prop)) return `\`${prop}\` is listed above.`;
    if (prop.endsWith('-*') || prop.endsWith('-')) return `Finish the name, as in \`${prop.replace('*', '')}label\`.`;
    if (!docs || docOf(docs, prop)) return undefined;
    const meant = nearest(prop, docs.keys());
    return `A \`${type}\` has no prop \`${prop}\`.${meant ? ` Did you mean \`${meant}\`?` : ''}`;
  }

  function add(event: FormEvent) {
    event.preventDefault();
    const found = problemWith(name.trim());
    setProblem(found);
    if (found) return;
    onAdd(name.trim());
    setName('');
  }

  function clear() {
    setName('');
    setProblem(undefined);
  }

  return (
    <form className="prop-editor add-prop" onSubmit={add} onKeyDown={onEscape(name ? clear : undefined)}>
      <input
        aria-label="Add a prop"
        placeholder="Add a prop"
        list={listId}
        value={name}
        spellCheck={false}
        pattern=".*\S.*"
        required
        onChange={(event) => setName(event.target.value)}
      />
      <datalist id={listId}>
        {[...(docs ?? [])].flatMap(([prop, doc]) =>
          shown.includes(prop) ? (
            []
          ) : (
            <option key={prop} value={prop.replace('*', '')} label={describeType(doc.type)} />
          ),
        )}
      </datalist>
      <button type="submit" className="button">
        Add
      </button>
      {problem && (
        <p className="error" role="alert">
          <Prose text={problem} />
        </p>
      )}
    </form>
  );
}

import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useBar } from '../../ui/barContext';
import { onEscape } from '../../ui/escape';
import { OpenDefinition } from '../../ui/widgets/CodePieces';
import { IconButton } from '../../ui/widgets/Icon';
import { SourceView } from '../../ui/widgets/SourceView';
import { useAnswer } from '../../ui/widgets/useAnswer';

/** Makes the names in the source inside it clickable, and shows the definition of the chosen one until `subject` changes. */
export function Definitions({ subject, children }: { subject: unknown; children: ReactNode }) {
  const { values } = useBar().host;
  const [opened, setOpened] = useState({ subject, keys: [] as string[] });
  const keys = opened.subject === subject ? opened.keys : [];
  const setKeys = (next: string[]) => setOpened({ subject, keys: next });
  const key = keys.at(-1);
  const answer = useAnswer(key, async () => ({ place: key ? await values?.definition(key) : undefined }));
  const pane = useRef<HTMLElement>(null);
  useEffect(() => {
    if (key) pane.current?.focus();
  }, [key]);
  const back = () => setKeys(keys.slice(0, -1));
  return (
    <OpenDefinition.Provider value={values && ((next) => setKeys([...keys, next]))}>
      {children}
      {key && (
        <aside
          className="inspect-definition"
          aria-label="Definition"
          tabIndex={0}
          ref={pane}
          onKeyDown={onEscape(back)}
        >
          <IconButton
            icon="close"
            label={keys.length > 1 ? 'Back to the last definition' : 'Close the definition'}
            onClick={back}
          />
          {answer?.place && <SourceView place={answer.place} heading="is defined here" tone="neutral" />}
          {answer && !answer.place && (
            <p className="hint">The server no longer knows this name. Select the element again.</p>
          )}
        </aside>
      )}
    </OpenDefinition.Provider>
  );
}

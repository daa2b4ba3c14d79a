import { useState } from 'react';
import { useBar } from '../../ui/barContext';
import { preview } from '../../utils/preview';
import { PropEditor } from './PropEditor';
import { startEdit } from './valueEdit';

const MAX_EDITED_TEXT = 500_000;

interface ValueEditorProps {
  prop: string;
  /** Returns the app's current value. */
  read(): unknown;
  suggestions?: string[];
  onApply(value: unknown): void;
  onCancel(): void;
}

/** Edits a value as JSON text, and leaves alone each part of it that the user does not change. */
export function ValueEditor({ read, onApply, ...rest }: ValueEditorProps) {
  const { mask } = useBar().session.secrets;
  const [{ edit, text }] = useState(() => {
    const started = startEdit(read());
    return { edit: started, text: started.shown === undefined ? '' : preview(started.shown, MAX_EDITED_TEXT) };
  });
  const reason = text.length > MAX_EDITED_TEXT ? 'is too large to edit' : mask(text) !== text && 'holds a secret';
  if (!reason) return <PropEditor {...rest} initial={text} onApply={(edited) => onApply(edit.apply(edited, read()))} />;
  return (
    <>
      <PropEditor {...rest} initial="" onApply={onApply} />
      <p className="muted">This value {reason}. What you type replaces all of it.</p>
    </>
  );
}

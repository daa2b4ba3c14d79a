import { type ReactNode, useMemo, useState } from 'react';
import { preview } from '../../utils/preview';
import { useBar } from '../barContext';
import { Icon } from './Icon';

const PAGE_ITEMS = 100;
const PAGE_CHARACTERS = 5000;
const PREVIEW = 110;
const LONGEST_SECRET = 200;

function More({ left, unit, onClick }: { left: number; unit: string; onClick(): void }) {
  if (left <= 0) return null;
  return (
    <button type="button" className="link" onClick={onClick}>
      Show more ({left.toLocaleString('en')} {unit} left)
    </button>
  );
}

/** The value is masked before it is cut, or the start of a secret would show. */
function useMaskedPreview(value: unknown, limit: number): string {
  const text = useBar().session.secrets.mask(preview(value, limit + LONGEST_SECRET));
  return text.length > limit ? `${text.slice(0, limit)}…` : text;
}

function LongText({ text: given }: { text: string }) {
  const { secrets } = useBar().session;
  const text = useMemo(() => secrets.mask(given), [secrets, given]);
  const [shown, setShown] = useState(PAGE_CHARACTERS);
  return (
    <>
      <pre className="text-block">{text.slice(0, shown)}</pre>
      <More left={text.length - shown} unit="characters" onClick={() => setShown(shown + PAGE_CHARACTERS)} />
    </>
  );
}

function Members({ value }: { value: object }) {
  const [shown, setShown] = useState(PAGE_ITEMS);
  const keys = useMemo(() => (Array.isArray(value) ? undefined : Object.keys(value)), [value]);
  const length = keys?.length ?? (value as unknown[]).length;
  const visible = keys?.slice(0, shown) ?? Array.from({ length: Math.min(shown, length) }, (_, index) => String(index));
  return (
    <>
      {visible.map((key) => (
        <ValueTree key={key} name={key} value={Reflect.get(value, key)} />
      ))}
      <More left={length - shown} unit="items" onClick={() => setShown(shown + PAGE_ITEMS)} />
    </>
  );
}

/** A value on one line. A large one opens piece by piece, so its size costs nothing until then. */
export function ValueTree({ name, value }: { name?: ReactNode; value: unknown }) {
  const [isOpen, setOpen] = useState(false);
  const text = useMaskedPreview(value, PREVIEW);
  const isLongText = typeof value === 'string' && value.length > PREVIEW - 2;
  const hasMembers = typeof value === 'object' && value !== null && text.length > 2;
  const line = (
    <span className="value-line">
      {name !== undefined && <span className="value-name">{name}: </span>}
      {Array.isArray(value) && value.length > 3 && (
        <span className="muted">({value.length.toLocaleString('en')}) </span>
      )}
      {value === undefined ? (
        <span className="muted">not set</span>
      ) : (
        <span className={`token ${typeof value}`}>{text}</span>
      )}
    </span>
  );
  if (!isLongText && !hasMembers) return <div className="value">{line}</div>;
  return (
    <div className="value">
      <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <Icon name="chevron" />
        {line}
      </button>
      {isOpen && (
        <div className="value-members">
          {isLongText ? <LongText text={value} /> : <Members value={value as object} />}
        </div>
      )}
    </div>
  );
}

export function ValueList({ title, values }: { title: string; values: Record<string, unknown> | undefined }) {
  if (!values || !Object.keys(values).length) return null;
  return (
    <div>
      <h3>{title}</h3>
      <Members value={values} />
    </div>
  );
}

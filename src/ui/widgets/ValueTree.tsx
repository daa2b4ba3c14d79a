import { type ReactNode, useMemo, useState } from 'react';
import { secrecyOf } from '../../secrets/secretNames';
import { withoutSecrets } from '../../secrets/secretValues';
import { decoded, isEncodedArray, shapeOf } from '../../utils/encodedArrays';
import { preview } from '../../utils/preview';
import { useBar } from '../barContext';
import { Choice } from './Choice';
import { describeFigure, describeTrace, type Figure, isFigure, splitTrace } from './figureData';
import { Icon } from './Icon';
import { LocalTableView } from './LocalTableView';
import { describeSize, type LocalTable, tableIn } from './localTable';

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
  const longest = limit + LONGEST_SECRET;
  const text = useBar().session.secrets.mask(preview(value, longest, (part) => decoded(part, longest)));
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

interface ValueProps<T = unknown> {
  value: T;
  /** If it is given, values are also masked by their names, and this is the secrecy of the value's own name. */
  secrecy?: number;
}

function Members({ value: given, secrecy }: ValueProps<object>) {
  const [shown, setShown] = useState(PAGE_ITEMS);
  const value = useMemo(() => decoded(given) as object, [given]);
  const keys = useMemo(() => (Array.isArray(value) ? undefined : Object.keys(value)), [value]);
  const length = keys?.length ?? (value as unknown[]).length;
  const visible = keys?.slice(0, shown) ?? Array.from({ length: Math.min(shown, length) }, (_, index) => String(index));
  const secrecyAt = (key: string) => (secrecy === undefined ? undefined : Math.max(secrecy, secrecyOf(key)));
  return (
    <>
      {visible.map((key) => (
        <ValueTree key={key} name={key} value={Reflect.get(value, key)} secrecy={secrecyAt(key)} />
      ))}
      <More left={length - shown} unit="items" onClick={() => setShown(shown + PAGE_ITEMS)} />
    </>
  );
}

function Parts({ value, secrecy }: ValueProps) {
  return typeof value === 'string' ? <LongText text={value} /> : <Members value={value as object} secrecy={secrecy} />;
}

function TableOrParts({ table, ...parts }: ValueProps & { table: LocalTable }) {
  const [form, setForm] = useState<'table' | 'raw'>('table');
  const choice = <Choice label="Show it as" options={['table', 'raw']} value={form} onChange={setForm} />;
  if (form === 'table') return <LocalTableView table={table}>{choice}</LocalTableView>;
  return (
    <>
      {choice}
      <Parts {...parts} />
    </>
  );
}

function TraceData({ trace }: { trace: Record<string, unknown> }) {
  const { table, others } = useMemo(() => splitTrace(trace), [trace]);
  return (
    <>
      {table && <LocalTableView table={table} />}
      <ValueTree name="properties" value={others} />
    </>
  );
}

function Traces({ figure: { data, ...others } }: { figure: Figure }) {
  const { secrets } = useBar().session;
  const [shown, setShown] = useState(PAGE_ITEMS);
  return (
    <>
      {data.slice(0, shown).map((trace, index) => (
        <Expandable
          key={index}
          startsOpen={index === 0}
          line={<Line name={`trace ${index}`}>{secrets.mask(describeTrace(trace))}</Line>}
        >
          <TraceData trace={trace} />
        </Expandable>
      ))}
      <More left={data.length - shown} unit="traces" onClick={() => setShown(shown + PAGE_ITEMS)} />
      <Members value={others} />
    </>
  );
}

function Line({ name, children }: { name?: ReactNode; children: ReactNode }) {
  return (
    <span className="value-line">
      {name !== undefined && <span className="value-name">{name}: </span>}
      {children}
    </span>
  );
}

function Expandable({ line, startsOpen, children }: { line: ReactNode; startsOpen: boolean; children: ReactNode }) {
  const [isOpen, setOpen] = useState(startsOpen);
  return (
    <div className="value">
      <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <Icon name="chevron" />
        {line}
      </button>
      {isOpen && <div className="value-members">{children}</div>}
    </div>
  );
}

function lengthOf(value: unknown): number {
  return (isEncodedArray(value) ? shapeOf(value)[0] : Array.isArray(value) && value.length) || 0;
}

/**
 * A value on one line. A large one opens piece by piece, so its size costs nothing until then.
 * Rows open as a table, and a figure as its traces.
 */
export function ValueTree(props: ValueProps & { name?: ReactNode; startsOpen?: boolean }) {
  const { name, value: given, secrecy, startsOpen = false } = props;
  const { secrets } = useBar().session;
  const value = useMemo(() => (secrecy ? withoutSecrets(secrets, given, secrecy) : given), [secrets, given, secrecy]);
  const table = useMemo(() => tableIn(value), [value]);
  const text = useMaskedPreview(value, PREVIEW);
  const length = lengthOf(value);
  const size = table ? describeSize(table) : length > 3 && length.toLocaleString('en');
  const line = (
    <Line name={name}>
      {size && <span className="muted">({size}) </span>}
      {value === undefined ? (
        <span className="muted">not set</span>
      ) : (
        <span className={`token ${typeof value}`}>{isFigure(value) ? describeFigure(value) : text}</span>
      )}
    </Line>
  );
  const isLongText = typeof value === 'string' && value.length > PREVIEW - 2;
  const hasMembers = typeof value === 'object' && value !== null && text.length > 2;
  if (!table && !isLongText && !hasMembers) return <div className="value">{line}</div>;

  function content() {
    if (isFigure(value)) return <Traces figure={value} />;
    return table ? (
      <TableOrParts table={table} value={value} secrecy={secrecy} />
    ) : (
      <Parts value={value} secrecy={secrecy} />
    );
  }
  return (
    <Expandable line={line} startsOpen={startsOpen}>
      {content()}
    </Expandable>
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

interface PagerProps {
  unit: 'rows' | 'columns';
  start: number;
  size: number;
  total: number;
  onChange(start: number): void;
}

export const lastPageStart = (total: number, size: number) => Math.max(Math.ceil(total / size) - 1, 0) * size;

/** Says which rows or columns are shown, and turns the page. It is absent where all fit on one page. */
export function Pager({ unit, start, size, total, onChange }: PagerProps) {
  if (total <= size) return null;
  const last = lastPageStart(total, size);
  const [from, to, all] = [start + 1, Math.min(start + size, total), total].map((count) => count.toLocaleString('en'));
  const button = (name: string, sign: string, target: number) => (
    <button
      type="button"
      className="icon-button"
      aria-label={`${name} ${unit}`}
      title={`${name} ${unit}`}
      aria-disabled={target === start}
      onClick={() => onChange(target)}
    >
      {sign}
    </button>
  );
  return (
    <span className="pager">
      {button('First', '«', 0)}
      {button('Previous', '‹', Math.max(start - size, 0))}
      {`${unit} ${from}–${to} of ${all}`}
      {button('Next', '›', Math.min(start + size, last))}
      {button('Last', '»', last)}
    </span>
  );
}

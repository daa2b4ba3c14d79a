import type { ValueSummary } from '../../../protocol/values';

/** A table's columns with their types and missing values, and its first rows, as they were on that line. */
export function TablePreview({ summary }: { summary: ValueSummary }) {
  const { columns = [], index, rows = 0, columnCount = 1 } = summary;
  const shownRows = columns[0]?.values.length ?? 0;
  const remarks = [
    rows > shownRows && `These are the first ${shownRows} rows.`,
    columnCount > columns.length && `These are the first ${columns.length} columns.`,
    columns[0] &&
      columns[0].missing === undefined &&
      'The table was too large to count its missing values during the run.',
  ];
  return (
    <div className="inspect-table" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {index && <td />}
            {columns.map(({ name, type, missing }, position) => (
              <th key={position} scope="col">
                {name}
                <span className="muted">{missing ? `${type}, ${missing} missing` : type}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {Array.from({ length: shownRows }, (_, row) => (
            <tr key={row}>
              {index && <td className="muted">{index[row]}</td>}
              {columns.map(({ values }, position) => (
                <td key={position}>{values[row]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p className="muted">{remarks.filter(Boolean).join(' ')}</p>
    </div>
  );
}

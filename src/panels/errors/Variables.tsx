import { Fragment, type ReactNode } from 'react';
import type { Variable } from '../../diagnostics/trace';
import { Fold } from '../../ui/widgets/Fold';

const OPEN_CHARACTERS = 160;

function Value({ text }: { text: string }) {
  const start = text.split('\n', 1)[0]?.slice(0, OPEN_CHARACTERS) ?? '';
  return start === text ? text : <Fold summary={`${start} …`}>{text}</Fold>;
}

export function Variables<T extends Variable>({ variables, note }: { variables: T[]; note?(variable: T): ReactNode }) {
  return (
    <dl className="variables">
      {variables.map((variable, index) => (
        <Fragment key={index}>
          <dt>{variable.name ? `${variable.name} =` : 'a value:'}</dt>
          <dd>
            <Value text={variable.value} /> {note && <span className="muted">{note(variable)}</span>}
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}

import type { ReactNode } from 'react';
import type { Explanation } from '../../diagnostics/diagnostic';
import { fixText } from '../../diagnostics/fix';
import { Prose } from './Prose';

export function ExplanationView({ explanation, children }: { explanation: Explanation; children?: ReactNode }) {
  return (
    <div className="explanation">
      <p>
        <Prose text={explanation.cause} />
      </p>
      {explanation.listing && <pre className="text-block">{explanation.listing}</pre>}
      {explanation.fix && (
        <p>
          <strong>Fix: </strong>
          <Prose text={fixText(explanation.fix)} />
        </p>
      )}
      {children}
    </div>
  );
}

import { type ReactNode, useState } from 'react';
import { Icon } from './Icon';

/** A collapsible section whose content is rendered only once it is opened. */
export function Fold({ summary, children }: { summary: ReactNode; children: ReactNode }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <details className="fold" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <Icon name="chevron" />
        {summary}
      </summary>
      {isOpen && children}
    </details>
  );
}

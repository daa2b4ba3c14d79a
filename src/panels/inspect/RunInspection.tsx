import { useState } from 'react';
import { runMarkdown } from '../../inspection/inspect';
import { allFrames, type InspectedRun, inspectRun, type Sentence, summarise } from '../../inspection/summary';
import type { DetailedRun } from '../../model/callbacks';
import { useBar } from '../../ui/barContext';
import { CopyButton } from '../../ui/widgets/CopyButton';
import { Icon } from '../../ui/widgets/Icon';
import { Prose } from '../../ui/widgets/Prose';
import { LockedData } from '../../ui/widgets/UnlockForm';
import { useAnswer } from '../../ui/widgets/useAnswer';
import { Frames, Origins } from './RunFrames';

export function Summary({ sentences }: { sentences: Sentence[] }) {
  return (
    <div className="inspect-summary">
      {sentences.map(({ text, isNotable }) => (
        <span key={text} className={isNotable ? 'inspect-note' : undefined}>
          {isNotable && <Icon name="warning" />}
          <span>
            <Prose text={text} />{' '}
          </span>
        </span>
      ))}
    </div>
  );
}

/** What each line of a run produced, which the user can compare with the run before. */
export function RunLines({ inspected, onUnlock }: { inspected: InspectedRun; onUnlock(): void }) {
  const { host } = useBar();
  const [isComparing, setComparing] = useState(false);
  const before = isComparing ? inspected.before : undefined;
  const earlier = useAnswer(before?.id, () => before && host.values?.of(before));
  const { frames = [], origins = [], status } = inspected.values ?? {};
  return (
    <>
      {status === 'locked' && <LockedData onUnlock={onUnlock} />}
      {inspected.before && frames.length > 0 && (
        <label className="inspect-compare">
          <input type="checkbox" checked={isComparing} onChange={(event) => setComparing(event.target.checked)} />
          Compare with the run before
          {earlier && !allFrames(earlier).length && <span className="muted">, which is no longer kept</span>}
        </label>
      )}
      <Frames frames={frames} earlier={earlier?.frames} />
      <Origins origins={origins} />
    </>
  );
}

export function RunInspection({ run, runs }: { run: DetailedRun; runs: readonly DetailedRun[] }) {
  const { host, session } = useBar();
  const [isUnlocked, setUnlocked] = useState(false);
  const latest = useAnswer(`${run.id} ${run.status} ${isUnlocked}`, () => inspectRun(host, run, runs));
  // The last answer stays while the next one loads, so that the choice to compare stays too.
  const [inspected, setInspected] = useState(latest);
  if (latest && latest !== inspected) setInspected(latest);
  return (
    <article className="details" data-devbar="inspection" aria-busy={!latest} tabIndex={0}>
      {inspected && (
        <>
          <div className="details-actions">
            <CopyButton label="Copy as Markdown" text="Copy" content={() => runMarkdown(inspected, session.secrets)} />
          </div>
          <Summary sentences={summarise(inspected, session.secrets)} />
          <RunLines inspected={inspected} onUnlock={() => setUnlocked(true)} />
        </>
      )}
    </article>
  );
}

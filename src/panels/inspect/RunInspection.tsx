import { useState } from 'react';
import type { RecordedFrame } from '../../../protocol/values';
import { codeList } from '../../diagnostics/words';
import { asInspection, inspectRun } from '../../inspection/inspect';
import { allFrames, type InspectedRun, summarise } from '../../inspection/summary';
import type { DetailedRun } from '../../model/callbacks';
import { useBar } from '../../ui/barContext';
import { CopyButton } from '../../ui/widgets/CopyButton';
import { Icon } from '../../ui/widgets/Icon';
import { Prose } from '../../ui/widgets/Prose';
import { SourceView } from '../../ui/widgets/SourceView';
import { LockedData } from '../../ui/widgets/UnlockForm';
import { useAnswer } from '../../ui/widgets/useAnswer';
import { FrameLines } from './FrameLines';

function asMarkdown(inspected: InspectedRun): string {
  const { summary, lines } = asInspection(inspected);
  const code = lines.map(({ place, source, values }) => `${place}  ${source}${values ? `  # ${values}` : ''}`);
  return `${summary}\n\n\`\`\`\`python\n${code.join('\n')}\n\`\`\`\`\n`;
}

function Frames({ frames, earlier }: { frames: RecordedFrame[]; earlier?: RecordedFrame[] }) {
  const isSameCall = (a: RecordedFrame) => (b: RecordedFrame) =>
    a.function === b.function && a.place.path === b.place.path;
  return frames.map((frame, index) => {
    const position = frames.slice(0, index).filter(isSameCall(frame)).length;
    return <FrameLines key={index} frame={frame} earlier={earlier?.filter(isSameCall(frame))[position]} />;
  });
}

export function RunInspection({ run, runs }: { run: DetailedRun; runs: readonly DetailedRun[] }) {
  const { host } = useBar();
  const [isComparing, setComparing] = useState(false);
  const [isUnlocked, setUnlocked] = useState(false);
  const inspected = useAnswer(`${run.id} ${run.status} ${isUnlocked}`, () => inspectRun(host, run, runs));
  const before = isComparing ? inspected?.before : undefined;
  const earlier = useAnswer(before?.id, () => before && host.values?.of(before));
  const { frames = [], origins = [] } = inspected?.values ?? {};

  return (
    <article className="details" data-devbar="inspection" aria-busy={!inspected} tabIndex={0}>
      {inspected && (
        <>
          <div className="details-actions">
            {inspected.before && frames.length > 0 && (
              <label className="inspect-compare">
                <input type="checkbox" checked={isComparing} onChange={(event) => setComparing(event.target.checked)} />
                Compare with the run before
              </label>
            )}
            <CopyButton label="Copy as Markdown" text="Copy" content={() => asMarkdown(inspected)} />
          </div>
          <div className="inspect-summary">
            {summarise(inspected).map(({ text, isNotable }) => (
              <span key={text} className={isNotable ? 'inspect-note' : undefined}>
                {isNotable && <Icon name="warning" />}
                <span>
                  <Prose text={text} />{' '}
                </span>
              </span>
            ))}
            {earlier && !allFrames(earlier).length && <span>The run before is no longer kept.</span>}
          </div>
          {inspected.values?.status === 'locked' && <LockedData onUnlock={() => setUnlocked(true)} />}
          <Frames frames={frames} earlier={earlier?.frames} />
          {origins.map(({ variables, frames, writers }, index) => (
            <section key={index} className="stack inspect-origin">
              <h3>
                <Prose
                  text={
                    variables.length
                      ? `Where ${codeList(variables)} come${variables.length > 1 ? '' : 's'} from`
                      : 'Also at import'
                  }
                />
              </h3>
              <Frames frames={frames} />
              {writers?.map(({ label, place }) => (
                <SourceView key={place.line} place={place} heading={`can change ${label} later`} tone="neutral" />
              ))}
            </section>
          ))}
        </>
      )}
    </article>
  );
}

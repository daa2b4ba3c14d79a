import type { Frame, Trace } from '../../diagnostics/trace';
import { Fold } from '../../ui/widgets/Fold';
import { plural } from '../../utils/plural';
import { FrameView } from './FrameView';

const OPEN_FRAMES = 6;
const OPEN_LINES = 8;
const OPEN_CHARACTERS = 700;

/** The original type and message. The start of a long message stays in view. */
export function Message({ trace: { type, message, notes } }: { trace: Trace }) {
  const start = message.slice(0, OPEN_CHARACTERS).split('\n', OPEN_LINES).join('\n');
  const [firstLine, ...moreLines] = start.split('\n');
  return (
    <>
      <h2 className="message">
        {type && <span className="message-type">{message ? `${type}: ` : type}</span>}
        {firstLine}
      </h2>
      {moreLines.length > 0 && <pre className="message-rest">{moreLines.join('\n').replace(/\n\s*\n/g, '\n')}</pre>}
      {start.length < message.length && (
        <Fold summary="The whole message">
          <pre className="text-block">{message}</pre>
        </Fold>
      )}
      {notes?.map((note, index) => (
        <pre key={index} className="message-rest">
          Note: {note}
        </pre>
      ))}
    </>
  );
}

/** Groups consecutive frames that are all shown or all folded. */
function groupFrames(frames: Frame[]): { folded: boolean; frames: Frame[] }[] {
  const groups: { folded: boolean; frames: Frame[] }[] = [];
  let shown = 0;
  for (const frame of frames) {
    const folded = frame.library !== undefined || ++shown > OPEN_FRAMES;
    const last = groups.at(-1);
    if (last?.folded === folded) last.frames.push(frame);
    else groups.push({ folded, frames: [frame] });
  }
  return groups;
}

function summarise(frames: Frame[]): string {
  const owners = [...new Set(frames.map((frame) => frame.library ?? 'your code'))];
  return `${plural(frames.length, 'frame')} in ${new Intl.ListFormat('en').format(owners)}`;
}

export function Frames({ trace }: { trace: Trace }) {
  const innermost = trace.frames.find((frame) => !frame.library);
  return (
    <>
      {groupFrames(trace.frames).map(({ folded, frames }, index) => {
        const views = frames.map((frame, position) => (
          <FrameView key={position} frame={frame} isInnermost={frame === innermost} />
        ));
        return folded ? (
          <Fold key={index} summary={summarise(frames)}>
            {views}
          </Fold>
        ) : (
          <div key={index} className="stack">
            {views}
          </div>
        );
      })}
      {trace.omittedFrames && <p className="muted">{plural(trace.omittedFrames, 'frame')} from the middle left out.</p>}
    </>
  );
}

function Related({ label, trace }: { label: string; trace: Trace }) {
  return (
    <div className="related stack">
      <p className="muted">{label}</p>
      <Message trace={trace} />
      <Frames trace={trace} />
      <RelatedErrors trace={trace} />
    </div>
  );
}

export function RelatedErrors({ trace: { cause, causeKind, group = [], omittedErrors } }: { trace: Trace }) {
  return (
    <>
      {group.map((member, index) => (
        <Related key={index} label={`Error ${index + 1} of ${group.length} in this group`} trace={member} />
      ))}
      {cause && <Related label={causeKind === 'context' ? 'Raised while handling' : 'Caused by'} trace={cause} />}
      {omittedErrors && <p className="muted">{plural(omittedErrors, 'more related error')} left out.</p>}
    </>
  );
}

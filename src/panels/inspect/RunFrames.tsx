import type { RecordedFrame, RecordedOrigin } from '../../../protocol/values';
import { codeList } from '../../diagnostics/words';
import { Prose } from '../../ui/widgets/Prose';
import { SourceView } from '../../ui/widgets/SourceView';
import { FrameLines } from './FrameLines';

export function Frames({ frames, earlier }: { frames: RecordedFrame[]; earlier?: RecordedFrame[] }) {
  const isSameCall = (a: RecordedFrame) => (b: RecordedFrame) =>
    a.function === b.function && a.place.path === b.place.path;
  return frames.map((frame, index) => {
    const position = frames.slice(0, index).filter(isSameCall(frame)).length;
    return <FrameLines key={index} frame={frame} earlier={earlier?.filter(isSameCall(frame))[position]} />;
  });
}

/** The start-up code behind the module-level values that were used. */
export function Origins({ origins }: { origins: RecordedOrigin[] }) {
  return origins.map(({ variables, frames, writers }, index) => (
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
  ));
}

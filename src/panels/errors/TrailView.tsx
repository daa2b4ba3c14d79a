import type { Trail } from '../../diagnostics/diagnostic';
import type { Place } from '../../diagnostics/places';
import { lineTextOf } from '../../diagnostics/trace';
import { PlaceLink } from '../../ui/widgets/PlaceLink';
import { Prose } from '../../ui/widgets/Prose';

function Step({ place }: { place: Place }) {
  return (
    <li>
      <PlaceLink place={place} /> <code>{lineTextOf(place).trim()}</code>
    </li>
  );
}

/** Traces the value that failed back to where it came from. */
export function TrailView({ trail: { value, steps, source, setAt } }: { trail: Trail }) {
  return (
    <ol className="trail" aria-label="Where the value came from">
      <li>
        <Prose text={value} />
      </li>
      {steps.map((place, index) => (
        <Step key={index} place={place} />
      ))}
      <li>
        <Prose text={source} />
      </li>
      {setAt && <Step place={setAt} />}
    </ol>
  );
}

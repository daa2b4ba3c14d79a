import type { Place } from '../../diagnostics/places';
import { formatPlace } from '../../diagnostics/trace';
import { useBar, useSource } from '../barContext';
import { editorUrl } from '../editorUrl';

export function PlaceLink({ place }: { place: Place }) {
  const { preferences, sourceRoots } = useBar();
  const href = editorUrl(place, useSource(preferences), sourceRoots);
  if (!href) return <span className="place">{formatPlace(place)}</span>;
  // An editor's own scheme leaves the page as it is; an editor on the web needs a tab.
  const target = href.startsWith('http') ? '_blank' : undefined;
  return (
    <a
      className="place"
      href={href}
      target={target}
      rel="noopener"
      referrerPolicy="origin"
      title={`Open in the editor: ${place.path}`}
    >
      {formatPlace(place)}
    </a>
  );
}

import { useCallback, useEffect, useMemo, useState } from 'react';
import { changesOfLastSave, type SaveChange } from '../../inspection/saveChanges';
import { elementsFor } from '../../model/capabilities';
import { useBar, useList } from '../barContext';
import { useBoxes } from '../shell/useBoxes';

const SHOWN_MS = 8000;
const MOST_MARKS = 20;

function Mark({ id, change }: SaveChange) {
  const { host } = useBar();
  const find = useCallback(() => elementsFor(host, id), [host, id]);
  return useBoxes(find).map(({ left, top, width, height }, index) => (
    <div key={index} className="save-mark" data-devbar="save-mark" style={{ left, top, width, height }}>
      <span>Changed: {change}</span>
    </div>
  ));
}

/** For a few seconds after a save, marks the outputs whose values it has changed. */
export function SaveMarks() {
  const { host, session } = useBar();
  const runs = useList(host.runs);
  const last = runs.findLast(({ cause, end }) => cause === 'save' && end);
  const [expired, setExpired] = useState<unknown>();
  const [key, end = 0] = [last?.id, last?.end];
  useEffect(() => {
    const timer = setTimeout(setExpired, end + SHOWN_MS - Date.now(), key);
    return () => clearTimeout(timer);
  }, [key, end]);
  const isShown = !!last && expired !== key && runs.at(-1)?.edit === last.edit;
  const changes = useMemo(() => (isShown ? changesOfLastSave(session.secrets, runs) : []), [isShown, session, runs]);
  return changes.slice(0, MOST_MARKS).map((change) => <Mark key={`${change.id}.${change.prop}`} {...change} />);
}

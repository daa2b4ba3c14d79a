import { useBar, useSource } from '../barContext';
import { Icon, IconButton } from '../widgets/Icon';

/** Shows problems of the bar itself, as opposed to problems of the app. */
export function Notices() {
  const { session } = useBar();
  const connection = useSource(session.connection);
  const notices = useSource(session.notices);
  const problem = 'problem' in connection ? connection.problem : undefined;
  return (
    <>
      {problem && (
        <p className="notice">
          <Icon name="warning" />
          <span>{problem}</span>
        </p>
      )}
      {notices.map((notice) => (
        <p key={notice} className="notice">
          <Icon name="warning" />
          <span>{notice}</span>
          <IconButton
            icon="close"
            label="Hide this notice"
            onClick={() => session.dispatch({ type: 'notices/dismissed', notice })}
          />
        </p>
      ))}
    </>
  );
}

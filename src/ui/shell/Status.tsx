import type { DetailedReloadStatus } from '../../model/capabilities';
import { formatClock, formatDuration } from '../../utils/format';
import { createSignal } from '../../utils/signal';
import { useBar, useSource } from '../barContext';
import { IconButton } from '../widgets/Icon';
import { Prose } from '../widgets/Prose';

const CONNECTION_WORDS = {
  none: '',
  connecting: 'Connecting…',
  connected: 'Connected',
  lost: 'Server not reachable, retrying',
  refused: 'Server data refused',
};
const RELOAD_WORDS = {
  on: 'Hot reload on',
  off: 'Hot reload off',
  paused: 'Hot reload paused',
  updating: 'Updating…',
  failed: 'Waiting for a save without errors',
};
const NO_RELOAD = createSignal<DetailedReloadStatus | undefined>(undefined);

export function useReloadStatus(): DetailedReloadStatus | undefined {
  return useSource<DetailedReloadStatus | undefined>(useBar().host.reload?.status ?? NO_RELOAD);
}

function describeReload({ state, updatedAt, tookMs }: DetailedReloadStatus): string {
  const last =
    state === 'on' || state === 'paused' ? [updatedAt && formatClock(updatedAt), tookMs && formatDuration(tookMs)] : [];
  return [RELOAD_WORDS[state], ...last].filter(Boolean).join(' · ');
}

export function Status() {
  const { session, host } = useBar();
  const connection = useSource(session.connection).state;
  const { pause, resume, now } = host.reload ?? {};
  const status = useReloadStatus();
  const showsReload = status && (connection === 'connected' || connection === 'none');
  const words = showsReload ? describeReload(status) : CONNECTION_WORDS[connection];
  const hint = status?.updatedAt ? `${words} (when the app was last updated, and how long that took)` : words;
  return (
    <div className="status" data-state={showsReload ? status.state : connection}>
      {words && <span className="status-dot" />}
      <span className="status-text" role="status" title={hint}>
        {words}
      </span>
      {status?.note && (
        <span className="status-text status-note" title={status.note.replaceAll('`', '')}>
          <Prose text={status.note} />
        </span>
      )}
      {status?.state === 'paused' && resume && <IconButton icon="play" label="Resume hot reload" onClick={resume} />}
      {status?.state === 'on' && pause && <IconButton icon="pause" label="Pause hot reload" onClick={pause} />}
      {now && <IconButton icon="reload" label="Reload now" onClick={now} />}
      {status?.restart && <IconButton icon="power" label="Restart the app" onClick={status.restart} />}
    </div>
  );
}

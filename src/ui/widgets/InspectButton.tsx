import type { DetailedRun } from '../../model/callbacks';
import { updateView } from '../../store/session';
import { useBar } from '../barContext';
import { IconButton } from './Icon';

/** Opens a run in the Inspect panel, where the host records values. */
export function InspectButton({ run }: { run: DetailedRun['id'] | undefined }) {
  const { session, panels, host } = useBar();
  if (run === undefined || !host.values || !panels.some(({ id }) => id === 'inspect')) return null;
  const open = () => updateView(session, { panel: 'inspect', run });
  return <IconButton icon="values" label="Show what each line produced" text="Inspect" onClick={open} />;
}

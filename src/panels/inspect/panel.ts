import type { PanelDefinition } from '../../ui/panel';

export default {
  id: 'inspect',
  title: 'Inspect',
  icon: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM10.3 10.3 14 14',
  position: 12,
  needs: ['pointing'],
  load: () => import('./InspectPanel'),
} satisfies PanelDefinition;

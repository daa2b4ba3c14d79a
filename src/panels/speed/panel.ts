import type { PanelDefinition } from '../../ui/panel';

export default {
  id: 'speed',
  title: 'Speed',
  icon: 'M3.2 12.5a6 6 0 1 1 9.6 0M8 9l2.8-3.3',
  position: 35,
  needs: ['speed', 'runs', 'callbacks'],
  load: () => import('./SpeedPanel'),
} satisfies PanelDefinition;

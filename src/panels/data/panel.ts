import type { PanelDefinition } from '../../ui/panel';

export default {
  id: 'data',
  title: 'Data',
  icon: 'M2 3h12v10H2zM2 6.3h12M2 9.7h12M6 3v10',
  position: 14,
  needs: ['data'],
  load: () => import('./DataPanel'),
} satisfies PanelDefinition;

import type { FrameworkMenu } from '../../model/capabilities';
import { useSource } from '../barContext';
import { IconButton } from '../widgets/Icon';

/** `onShow` moves the bar out of the way, as the open bar would cover the menu. */
export function MenuButton({ menu, onShow }: { menu: FrameworkMenu; onShow(): void }) {
  const isShown = useSource(menu.isShown);
  if (!useSource(menu.exists)) return null;

  function toggle() {
    menu.toggle();
    if (!isShown) onShow();
  }

  return <IconButton icon="menu" label={menu.label} pressed={isShown} onClick={toggle} />;
}

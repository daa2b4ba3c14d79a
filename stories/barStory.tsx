import type { StoryObj } from '@storybook/react-vite';
import { useEffect } from 'react';
import { within } from 'storybook/test';
import type { Offer } from '../src/model/capabilities';
import type { PanelName } from '../src/store/panelNames';
import { createSession, type Session, setConnection, updateView } from '../src/store/session';
import { mountBar } from '../src/ui/mount';
import { type Preferences, readPreferences } from '../src/ui/preferences';
import { createSignal } from '../src/utils/signal';

export interface Scene {
  /** Without one, the bar is closed. */
  panel?: PanelName;
  host?: Offer;
  preferences?: Partial<Preferences>;
  fill?(session: Session): void;
  /** The names of buttons to click, in turn. */
  clicks?: (string | RegExp)[];
}

function Bar({ scene, theme }: { scene: Scene; theme: Preferences['theme'] }) {
  useEffect(() => {
    const session = createSession();
    setConnection(session, { state: 'connected' });
    updateView(session, { open: !!scene.panel, panel: scene.panel });
    scene.fill?.(session);
    const preferences = createSignal({ ...readPreferences(null), height: 460, theme, ...scene.preferences });
    const bar = mountBar({ session, host: scene.host ?? {}, fetch, preferences });
    return () => queueMicrotask(bar.unmount);
  }, [scene, theme]);
  return null;
}

/** The real bar, on made-up data. */
export function barStory(scene: Scene): StoryObj {
  return {
    render: (_, { globals }) => <Bar scene={scene} theme={globals.theme} />,
    async play({ id }) {
      const findRoot = () => document.querySelector('dash-devbar')?.shadowRoot?.querySelector<HTMLElement>('.root');
      while (!findRoot()) await new Promise(requestAnimationFrame);
      for (const name of scene.clicks ?? []) {
        const [button] = await within(findRoot() as HTMLElement).findAllByRole('button', { name }, { timeout: 20_000 });
        button?.click();
      }
      document.body.dataset.played = id;
    },
  };
}

export function disconnect(session: Session): void {
  setConnection(session, { state: 'lost' });
}

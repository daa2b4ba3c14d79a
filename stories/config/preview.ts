import type { Preview } from '@storybook/react-vite';

export default {
  globalTypes: { theme: { toolbar: { title: 'Theme', icon: 'mirror', items: ['light', 'dark'] } } },
  initialGlobals: { theme: 'light' },
} satisfies Preview;

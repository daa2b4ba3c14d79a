import type { StoryObj } from '@storybook/react-vite';
import * as React from 'react';
import { type RedBoxContent, renderRedBox } from '../src/boundary/redBox';

export default { title: 'Red box' };

function boxStory(content: Partial<RedBoxContent>): StoryObj {
  const base = { label: 'Graph #sales', message: '', props: {}, around: [], onOpen() {}, onRetry() {}, onElement() {} };
  return {
    render: (_, { globals }) => (
      <div style={{ padding: 20, background: globals.theme === 'dark' ? '#17191d' : '#fff' }}>
        {renderRedBox(React, { ...base, ...content })}
      </div>
    ),
    play({ id }) {
      document.body.dataset.played = id;
    },
  };
}

export const Empty = boxStory({});
export const Typical = boxStory({
  message: 'Invalid argument `figure` passed into Graph.',
  size: { width: 420, height: 220 },
});
export const Huge = boxStory({ label: `Graph #${'sales-'.repeat(20)}`, message: 'A very long message. '.repeat(200) });

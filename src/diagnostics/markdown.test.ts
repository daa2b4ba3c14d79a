import { expect, test } from 'vitest';
import { toMarkdown } from './markdown';
import { sampleFault } from './sampleFault.test-data';

test("the app's text cannot leave its code span or fence", () => {
  const markdown = toMarkdown(sampleFault('``` <b>', { callback: { id: 'x', name: 'a`<img src=x>`b' } }), 2);
  expect(markdown).toContain('### ```` KeyError: ``` <b> ````');
  expect(markdown).toContain('````text\nKeyError: ``` <b>\n````');
  expect(markdown).toContain('In `a`\\<img src=x\\>`b` · server error · 2 times');
});

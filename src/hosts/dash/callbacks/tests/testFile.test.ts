import { expect, test } from 'vitest';
import { testFile } from './testFile';

test("a page's test is named after the page, and any other after its function", () => {
  const entry = { file: 'app.py', root: '.', module: 'app', server: 'server', isFlask: true, url: '/' };
  const inputs = [{ id: '_pages_location', property: 'pathname', value: '/order/7' }];
  const nameFor = (output: string) => /^def (test_\w+)/m.exec(testFile('show', { output, inputs }, entry))?.[1];
  expect(nameFor('.._pages_content.children..._pages_store.data..')).toBe('test_page_order_7');
  expect(nameFor('title.children')).toBe('test_show');
});

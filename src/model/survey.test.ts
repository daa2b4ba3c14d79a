import { expect, test } from 'vitest';
import { linkAddress } from './survey';

test.each([
  ['/order/17?tab=2', { kind: '/order/<id>?tab=<id>', path: '/order/17?tab=2' }],
  ['sales#top', { kind: '/shop/sales', path: '/shop/sales' }],
  ['#/users', { kind: '/shop/#/users', path: '/shop/#/users' }],
  ['/about.html', { kind: '/about.html', path: '/about.html' }],
])('the link %s is followed', (href, address) => {
  expect(linkAddress(href, 'http://127.0.0.1:1/shop/')).toMatchObject(address);
});

test.each(['//other.test/', 'mailto:a@b.test', '/api/rows', '/report.pdf', 'http://['])('%s is no page', (href) =>
  expect(linkAddress(href, 'http://127.0.0.1:1/')).toBeUndefined(),
);

test.each(['/log_out', '/rows/3/delete', '/rows?do=remove'])('%s is named, and not opened', (href) =>
  expect(linkAddress(href, 'http://127.0.0.1:1/')).toEqual({
    kind: expect.any(String),
    whyNotOpened: expect.any(String),
  }),
);

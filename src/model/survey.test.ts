import { expect, test } from 'vitest';
import { linkAddress } from './survey';

test.each([
  ['/order/17?tab=2', { kind: '/order/<id>', path: '/order/17?tab=2' }],
  ['sales#top', { kind: '/shop/sales', path: '/shop/sales' }],
  ['#/users', { kind: '/shop/#/users', path: '/shop/#/users' }],
  ['/about.html', { kind: '/about.html', path: '/about.html' }],
])('the link %s is followed', (href, address) => {
  expect(linkAddress(href, 'http://127.0.0.1:1/shop/')).toMatchObject(address);
});

test.each(['//other.test/', 'mailto:a@b.test', '/logout', '/rows/3/delete', '/api/rows', '/report.pdf', 'http://['])(
  'the link %s is not',
  (href) => expect(linkAddress(href, 'http://127.0.0.1:1/')).toBeUndefined(),
);

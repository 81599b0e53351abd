import { expect, test } from 'vitest';
import { serve } from '#kit';
import { walk } from '../../../../test/kit/walker.ts';

const OK = 'HTTP/1.1 200 OK\r\n';
const raw = (answer: (count: number) => string) =>
  serve({ '*': ({ count }, response) => void response.socket?.end(answer(count)) });

test.each([
  ['bare line feeds', 'HTTP/1.1 200 OK\nContent-Length: 2\n\nhi'],
  ['a length twice', `${OK}Content-Length: 2\r\nContent-Length: 2\r\n\r\nhi`],
  ['a length beside chunks', `${OK}Content-Length: 9\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nhi\r\n0\r\n\r\n`],
  ['a space in a name', `${OK}X Y: 1\r\nContent-Length: 2\r\n\r\nhi`],
  ['a space before a colon', `${OK}Content-Length : 2\r\n\r\nhi`],
  ['a control byte', `${OK}Set-Cookie: a=\x01b\r\n\r\nhi`],
  ['a folded line, after early hints', `HTTP/1.1 103 Early Hints\r\n\r\n${OK}X: a\r\n b\r\n\r\nhi`],
])('a head with %s is read as a browser reads it, and only the first page is asked for twice', async (_, answer) => {
  const site = await raw(() => answer);
  const { texts } = await walk([`${site.url}/a`, `${site.url}/b`], { perHost: 1, maxRetries: 0 });
  expect([texts, site.hits.length]).toEqual([['hi', 'hi'], 3]);
});

test.each([
  ['a cut body', 'HTTP/1.1 200 OK\nContent-Length: 9\n\nhi'],
  ['a cut body that is not in chunks', `${OK}Transfer-Encoding: identity\r\nContent-Length: 9\r\n\r\nhi`],
  ['lengths that disagree', `${OK}Content-Length: 1\r\nContent-Length: 2\r\n\r\nhi`],
  ['no HTTP at all', 'hello\n\nthere'],
  ['a line of text with the word in it', 'not HTTP\r\n\r\n'],
])('%s is still a failure', async (_, answer) => {
  const { items, failures } = await walk((await raw(() => answer)).url, { maxRetries: 1 });
  expect([items, failures.length]).toEqual([[], 1]);
});

test('one bad head does not cost a server its kept connections', async () => {
  const site = await serve({
    '/a': ({ count }, response) => (count > 1 ? '<a href="/b"></a>' : void response.socket?.end('oops\n\n')),
    '/b': '',
  });
  expect((await walk(`${site.url}/a`)).paths).toEqual(['/a', '/b']);
  expect(site.hits.map(({ headers }) => headers.connection)).toEqual(['keep-alive', 'close', 'keep-alive']);
});

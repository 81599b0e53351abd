import {
  HttpClient,
  HttpError,
  HttpRequest,
  HttpRequestError,
  HttpResponse,
  HttpResponseError,
} from 'crawlee-poet/core';
import { expect, test } from 'vitest';
import { barrier } from '#kit';

const at = (path: string | number) => `https://api.test/${path}`;
const http = new HttpClient(({ url, method, body, headers }) => {
  if (url.endsWith('down')) throw new Error('reset');
  return new HttpResponse({
    url,
    status: Number(url.split('/').pop()),
    body: `${method} ${headers.get('content-type')} ${body}`,
  });
});

test('bodies are sent as text, JSON or a form', async () => {
  expect((await http.post(at(200), { json: { a: 1 } })).text).toBe('POST application/json {"a":1}');
  expect((await http.post(at(200), { body: new URLSearchParams({ a: 'b&c' }) })).text).toBe(
    'POST application/x-www-form-urlencoded a=b%26c',
  );
  expect((await http.request(at(304), { method: 'put', body: 'x' })).text).toBe('PUT null x');
  await expect(http.post(at(200), { body: { a: 1 } as never })).rejects.toThrow('use "json"');
});

test('an error status throws unless it is allowed', async () => {
  await expect(http.get(at(404))).rejects.toMatchObject({
    name: 'HttpResponseError',
    response: { status: 404 },
    request: { url: at(404) },
  });
  await expect(http.get(at(500), { allowStatus: 404 })).rejects.toThrow(HttpResponseError);
  for (const allowStatus of [404, '404', [500, 404], '*'])
    expect((await http.get(at(404), { allowStatus })).status).toBe(404);
});

test('a failed transport throws whatever is allowed, without showing a password', async () => {
  const error = await http.get('https://me:secret@api.test/down', { allowStatus: '*' }).catch((thrown) => thrown);
  expect([error instanceof HttpRequestError, error instanceof HttpError]).toEqual([true, true]);
  expect(error.message).toBe('GET https://me:***@api.test/down failed: reset');
  await expect(http.get('/relative')).rejects.toThrow('urljoin()');
});

test('a batch runs side by side and keeps the order of its requests', async () => {
  const meet = barrier(3);
  const slow = new HttpClient(async ({ url }) => {
    await meet();
    if (url.endsWith('1')) await new Promise(setImmediate);
    return new HttpResponse({ url });
  });
  const urls = [1, 2, 3].map(at);
  expect((await slow.batchExecute(urls.map((url) => new HttpRequest({ url })))).map(({ url }) => url)).toEqual(urls);
});

test('a batch rejects on the first failure, or puts errors in their places', async () => {
  const requests = [200, 404, 'down'].map((path) => new HttpRequest({ url: at(path) }));
  await expect(http.batchExecute(requests)).rejects.toThrow(HttpError);
  const results = await http.batchExecute(requests, { returnExceptions: true });
  expect(results.map((result) => result.constructor)).toEqual([HttpResponse, HttpResponseError, HttpRequestError]);
});

test('a request’s JSON keeps a set and a map, and refuses a promise', () => {
  const bodyOf = (json: unknown) => String(new HttpRequest({ url: 'https://a.test/', json }).body);
  expect(bodyOf({ ids: new Set([1n, 2n]), sizes: new Map([['s', 1]]) })).toBe('{"ids":[1,2],"sizes":{"s":1}}');
  expect(() => bodyOf({ token: Promise.resolve('a') })).toThrow('a promise in "token". Await it.');
});

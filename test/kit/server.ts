import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

export interface Hit {
  path: string;
  method: string;
  headers: IncomingHttpHeaders;
  body: string;
  /** How often this path has been asked for, this time included. */
  count: number;
}

/** HTML, a whole answer, or nothing when the route wrote to the response itself. */
type Answer =
  string | { status?: number; headers?: Record<string, string | string[]>; body?: string | Buffer } | undefined;
type Route = Answer | ((hit: Hit, response: ServerResponse, request: IncomingMessage) => Answer | Promise<Answer>);

export interface Site {
  url: string;
  host: string;
  /** Every request but those for a robots.txt that the site does not have. */
  hits: Hit[];
  paths(): string[];
}

/** A server on loopback that lasts until the test ends. Routes are by path, with or without the query; `*` is the rest. */
export async function serve(routes: Record<string, Route>, address = '127.0.0.1'): Promise<Site> {
  const hits: Hit[] = [];
  const counts = new Map<string, number>();
  const server = createServer(async (request, response) => {
    const path = request.url ?? '';
    if (path === '/robots.txt' && !routes[path]) return void response.writeHead(404).end();
    counts.set(path, (counts.get(path) ?? 0) + 1);
    const hit = {
      path,
      method: request.method ?? '',
      headers: request.headers,
      count: counts.get(path) ?? 0,
      body: '',
    };
    hits.push(hit);
    hit.body = await text(request).catch(() => '');
    const route = routes[path] ?? routes[path.split('?')[0] as string] ?? routes['*'] ?? { status: 404 };
    const answer = typeof route === 'function' ? await route(hit, response, request) : route;
    if (answer === undefined) return;
    const {
      status = 200,
      headers,
      body,
    } = typeof answer === 'string' ? { body: answer, status: 200, headers: {} } : answer;
    response.writeHead(status, { 'content-type': 'text/html; charset=utf-8', ...headers }).end(body);
  });
  await once(server.listen(0, address), 'listening');
  onTestFinished(() => new Promise<void>((resolve) => server.close(() => resolve()).closeAllConnections()));
  const host = `${address}:${(server.address() as AddressInfo).port}`;
  return { url: `http://${host}`, host, hits, paths: () => hits.map(({ path }) => path) };
}

/** Holds callers until `count` of them are waiting: proof that they run side by side, with no clock involved. */
export function barrier(count: number): () => Promise<void> {
  const waiting: (() => void)[] = [];
  return () =>
    new Promise((resolve) => {
      if (waiting.push(resolve) >= count) for (const release of waiting) release();
    });
}

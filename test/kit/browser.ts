import { once } from 'node:events';
import { createServer, request as forward, type IncomingMessage } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import type { Duplex } from 'node:stream';
import { onTestFinished } from 'vitest';
import type { Site } from './server.ts';

/** A proxy that wants a password, and takes requests for hosts under `.test` to `site`. It refuses all others. */
export async function serveProxy(site: Site): Promise<{ url: string }> {
  const { hostname, port } = new URL(site.url);
  const login = `Basic ${Buffer.from('user:p@ss').toString('base64')}`;
  const refusal = ({ headers }: IncomingMessage) =>
    headers['proxy-authorization'] !== login ? 407 : /\.test(:\d+)?$/.test(headers.host ?? '') ? undefined : 403;
  const tunnels = new Set<Duplex>();
  const server = createServer((request, response) => {
    const status = refusal(request);
    if (status) return void response.writeHead(status, { 'proxy-authenticate': 'Basic realm="proxy"' }).end();
    const { pathname, search } = new URL(request.url ?? '');
    const { method, headers } = request;
    const sent = forward({ hostname, port, method, headers, path: pathname + search }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers)),
    );
    request.pipe(sent.on('error', () => response.destroy()));
  });
  server.on('connect', (request, socket) => {
    tunnels.add(socket.on('error', () => {}));
    const status = refusal(request);
    if (status) return void socket.end(`HTTP/1.1 ${status} No\r\nProxy-Authenticate: Basic realm="proxy"\r\n\r\n`);
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    socket.pipe(connect(Number(port), hostname).on('error', () => socket.destroy())).pipe(socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const socket of tunnels) socket.destroy();
    server.close().closeAllConnections();
  });
  return { url: `http://user:p%40ss@127.0.0.1:${(server.address() as AddressInfo).port}` };
}

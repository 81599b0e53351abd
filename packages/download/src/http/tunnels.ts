import { request } from 'node:http';
import type { Socket } from 'node:net';
import { unescape as decodePercents } from 'node:querystring';
import { messageOf } from '@crawlee-poet/core';
import { hostOf } from './addresses.ts';
import { fault } from './fault.ts';
import { takeLogin } from './logins.ts';

export function isSocks({ protocol }: URL): boolean {
  return protocol.startsWith('socks');
}

export function portOf(url: URL): number {
  return Number(url.port) || (isSocks(url) ? 1080 : url.protocol === 'https:' ? 443 : 80);
}

/** The header that logs in to an HTTP proxy, if its URL has a login. One made of an API key has no password. */
export function proxyLogin(proxy: URL): { 'proxy-authorization'?: string } {
  const login = takeLogin(new URL(proxy));
  return login ? { 'proxy-authorization': login } : {};
}

export function proxyRefusal(status: number | undefined): Error {
  return fault(`the proxy answered HTTP ${status}`, `HTTP ${status} from the proxy`);
}

/** Asks the proxy at the other end of a socket to connect it to a URL's host. The proxy looks the name up. */
export function tunnel(socket: Socket, proxy: URL, to: URL): Promise<void> {
  return isSocks(proxy) ? socksTunnel(socket, proxy, to) : httpTunnel(socket, proxy, to);
}

function httpTunnel(socket: Socket, proxy: URL, to: URL): Promise<void> {
  const host = `${to.hostname}:${portOf(to)}`;
  const headers = { host, connection: 'keep-alive', ...proxyLogin(proxy) };
  return new Promise((resolve, reject) => {
    request({ method: 'CONNECT', path: host, headers, createConnection: () => socket })
      .on('connect', ({ statusCode }) => (statusCode === 200 ? resolve() : reject(proxyRefusal(statusCode))))
      .on('error', reject)
      .end();
  });
}

async function socksTunnel(socket: Socket, proxy: URL, to: URL): Promise<void> {
  const { SocksClient } = await import('socks');
  const login = { userId: decodePercents(proxy.username), password: decodePercents(proxy.password) };
  try {
    await SocksClient.createConnection({
      command: 'connect',
      existing_socket: socket,
      proxy: { type: 5, host: hostOf(proxy), port: portOf(proxy), ...login },
      destination: { host: hostOf(to), port: portOf(to) },
    });
  } catch (error) {
    // The library's error holds the password, so it is not kept as the cause.
    const isLogin = /authentication/i.test(messageOf(error));
    const problem = isLogin ? 'refused the login' : `failed: ${messageOf(error)}`;
    throw fault(
      `the SOCKS proxy ${proxy.host} ${problem}`,
      isLogin ? 'login refused by the proxy' : 'SOCKS proxy error',
    );
  }
}

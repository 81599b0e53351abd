import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { onTestFinished } from 'vitest';
import { signalChild } from '../../packages/core/src/signal-child.ts';
import { folder } from './poet.ts';
import { redisServerPath } from './tools.ts';

export interface RedisServer {
  url: string;
  port: number;
  /** Sends one command, on a connection of its own and with no password. */
  call<T = unknown>(command: string, ...args: (string | number)[]): Promise<T>;
  /** Kills it, with no time to save. */
  stop(): Promise<void>;
  /** Starts it again on the same port and files. */
  start(): Promise<void>;
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A redis-server on loopback that lasts until the test ends. It keeps nothing on disk unless `config` says so. */
export async function serveRedis(config: Record<string, string | number> = {}): Promise<RedisServer> {
  const [path, port] = [await redisServerPath(), await freePort()];
  const settings = { port, bind: '127.0.0.1', dir: folder(), save: '', ...config };
  const args = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)]);
  let child: ChildProcess | undefined;

  const start = () =>
    new Promise<void>((resolve, reject) => {
      let output = '';
      child = spawn(path, args).on('error', reject);
      child.on('close', () => reject(new Error(`redis-server ended:\n${output}`)));
      child.stdout?.on('data', (text) => {
        output += text;
        if (/ready to accept connections/i.test(output)) resolve();
      });
    });
  const stop = async () => {
    if (child && signalChild(child, 'SIGKILL')) await once(child, 'exit');
  };
  const call = async <T>(command: string, ...rest: (string | number)[]) => {
    const { Redis } = await import('ioredis');
    const client = new Redis(port, '127.0.0.1', { retryStrategy: null });
    return client.call(command, ...rest).finally(() => client.disconnect()) as Promise<T>;
  };

  onTestFinished(stop);
  await start();
  return { url: `redis://127.0.0.1:${port}`, port, call, stop, start };
}

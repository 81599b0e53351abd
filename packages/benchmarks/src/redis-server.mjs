import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { inEmptyFolder } from './speed/measure.mjs';

/** Starts a redis-server on loopback with these arguments, runs some work with its URL, and stops it. */
export function withRedis(args, work) {
  return inEmptyFolder(async (folder) => {
    const probe = createServer().listen(0, '127.0.0.1');
    await once(probe, 'listening');
    const { port } = probe.address();
    await once(probe.close(), 'close');
    const server = spawn('redis-server', [
      '--bind',
      '127.0.0.1',
      '--port',
      port,
      '--dir',
      folder,
      '--save',
      '',
      ...args,
    ]);
    const ended = new Promise((resolve) => server.on('close', resolve));
    await new Promise((resolve, reject) => {
      server.stdout.on('data', (text) => /ready to accept/i.test(text) && resolve());
      server.on('error', () => reject(new Error('This needs redis-server. On Debian: apt-get install redis-server')));
      ended.then(() => reject(new Error('redis-server did not start.')));
    });
    try {
      return await work(`redis://127.0.0.1:${port}`);
    } finally {
      server.kill();
      await ended;
    }
  });
}

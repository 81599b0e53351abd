import { type ChildProcess, execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { signalChild } from '../../packages/core/src/signal-child.ts';
import type { Json } from './poet.ts';
import { freePort } from './redis.ts';
import { initdbPath } from './tools.ts';

const exec = promisify(execFile);

export interface PostgresServer {
  url: string;
  port: number;
  password: string;
  /** Runs SQL with `psql`, and gives what that prints. */
  psql(sql: string): Promise<string>;
  /** The rows of a query, also read by `psql`. */
  rows(select: string): Promise<Json[]>;
  /** Stops it as a crash does, with no checkpoint. */
  stop(): Promise<void>;
  /** Starts it again on the same port and files. */
  start(): Promise<void>;
  /** Stops it and deletes its files. */
  close(): Promise<void>;
}

/** A Postgres server on loopback. Making one takes a second, so the tests of a file share it and close it at the end. */
export async function servePostgres(): Promise<PostgresServer> {
  const [bin, port, password] = [dirname(realpathSync(await initdbPath())), await freePort(), 'open-sesame'];
  const cwd = mkdtempSync(join(tmpdir(), 'poet-'));
  writeFileSync(join(cwd, 'password'), password, { mode: 0o644 });
  // Postgres refuses to run as root.
  const idOf = (flag: string) => Number(execFileSync('id', [flag, 'nobody']));
  const user = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;
  if (user) chownSync(cwd, user.uid, user.gid);
  const options = { cwd, env: { ...process.env, LC_ALL: 'C' }, ...user };
  const init = '-D data -U poet --pwfile=password --auth=scram-sha-256 --encoding=UTF8 --no-sync';
  await exec(join(bin, 'initdb'), init.split(' '), options);
  const url = `postgres://poet:${password}@127.0.0.1:${port}/postgres`;
  let child: ChildProcess | undefined;

  const start = () =>
    new Promise<void>((resolve, reject) => {
      let output = '';
      const args = ['-D', 'data', '-h', '127.0.0.1', '-p', String(port), '-k', '', '-F'];
      child = spawn(join(bin, 'postgres'), args, options).on('error', reject);
      child.on('close', () => reject(new Error(`postgres ended:\n${output}`)));
      child.stderr?.on('data', (text) => {
        output += text;
        if (output.includes('ready to accept connections')) resolve();
      });
    });
  const stop = async () => {
    if (child && signalChild(child, 'SIGQUIT')) await once(child, 'exit');
  };
  const psql = async (sql: string) => {
    const env = { ...process.env, PGTZ: 'UTC', PGCLIENTENCODING: 'UTF8' };
    return (await exec(join(bin, 'psql'), ['-XAtq', '-c', sql, url], { env, maxBuffer: 1e8 })).stdout.trimEnd();
  };
  const rows = async (select: string) => JSON.parse((await psql(`SELECT json_agg(r) FROM (${select}) r`)) || '[]');
  const close = () => stop().finally(() => rmSync(cwd, { recursive: true, force: true }));

  await start();
  return { url, port, password, psql, rows, stop, start, close };
}

import { type ChildProcess, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { signalChild } from '../../packages/core/src/signal-child.ts';

export const root: string = resolve(import.meta.dirname, '../..');

/** A folder with these files in it, removed when the test ends. */
export function folder(files: Record<string, string | Buffer> = {}): string {
  const path = realpathSync(mkdtempSync(join(tmpdir(), 'poet-')));
  onTestFinished(() => rmSync(path, { recursive: true, force: true, maxRetries: 3 }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content);
  }
  return path;
}

export interface Ended {
  code: number | null;
  stdout: string;
  stderr: string;
}

export type Running = Promise<Ended> & { child: ChildProcess };

/** Runs a program. Await it for its result; it is killed if it outlives the test. */
export function run(command: string, args: string[], cwd: string, env: Record<string, string> = {}): Running {
  const child = spawn(command, args, { cwd, env: { ...process.env, NO_COLOR: '1', ...env } });
  onTestFinished(() => void signalChild(child, 'SIGKILL'));
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  const ended = new Promise<Ended>((done, fail) =>
    child.on('error', fail).on('close', (code) => done({ code, ...output })),
  );
  return Object.assign(ended, { child });
}

/** Runs the built `poet`. */
export function poet(args: string[], cwd: string, env?: Record<string, string>): Running {
  return run(process.execPath, [join(root, 'dist/poet.js'), ...args], cwd, env);
}

// biome-ignore lint/suspicious/noExplicitAny: tests read whatever fields they expect
export type Json = Record<string, any>;

export function jsonLines(text: string): Json[] {
  return text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

export function read(...path: string[]): string {
  return readFileSync(join(...path), 'utf8');
}

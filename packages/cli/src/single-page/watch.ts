import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { parseJson, printable, signalChild, stringifyJson, UsageError } from '@crawlee-poet/core';
import { readUsed, usedList, WATCH_FOLDER } from '@crawlee-poet/loader';
import { say } from '../terminal/messages.ts';
import { onStdoutClosed, printJson } from '../terminal/stdout.ts';
import { paint } from '../terminal/style.ts';
import { Edits } from './edits.ts';

const POLL_MS = 150;
/** How long a run that is no longer wanted gets to close its browser. */
const GRACE_MS = 1000;

/**
 * Runs this same command in a new process after every edit, since a module cannot be loaded twice. The runs share an
 * input cache. Returns the exit code once it is told to stop.
 */
export async function watch(page: string): Promise<number> {
  if (page === '-') throw new UsageError('--watch cannot read standard input twice. Save the page to a file.');
  const folder = mkdtempSync(join(tmpdir(), 'poet-watch-'));
  let code: number | undefined;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => (code = 130));
  onStdoutClosed(() => (code = 0));
  const show = itemPrinter();
  const edits = new Edits();
  edits.addNeighbours(process.cwd());
  let run = startRun(folder, show);
  try {
    while (code === undefined) {
      await sleep(POLL_MS);
      for (const path of readUsed(folder)) edits.add(path, run.startedAt);
      const [edited] = edits.take();
      if (!edited || code !== undefined) continue;
      await run.stop();
      // An editor may write a file in several steps.
      do await sleep(POLL_MS / 3);
      while (edits.take().length && code === undefined);
      say(
        paint('cyan', `\n${new Date().toTimeString().slice(0, 8)} ${printable(relative('.', edited) || '.')} changed`),
      );
      run = startRun(folder, show);
    }
    return code;
  } finally {
    await run.stop();
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

function startRun(folder: string, show: (json: string) => Promise<void>): { startedAt: number; stop(): Promise<void> } {
  rmSync(usedList(folder), { force: true });
  const startedAt = Date.now();
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    env: { ...process.env, [WATCH_FOLDER]: folder },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  void Promise.all([text(child.stdout), exited]).then(async ([output, [, signal]]) => {
    if (child.killed || signal === 'SIGINT') return;
    if (output) await show(output);
    say(paint('dim', 'Watching for edits. Ctrl-C stops.'));
  });
  return {
    startedAt,
    async stop() {
      signalChild(child, 'SIGTERM');
      const timer = setTimeout(() => signalChild(child, 'SIGKILL'), GRACE_MS);
      await exited;
      clearTimeout(timer);
    },
  };
}

/** Prints each run's item, and names the fields in which it differs from the one before. */
function itemPrinter(): (output: string) => Promise<void> {
  let before: Record<string, unknown> | undefined;
  return async (output) => {
    const item = parsed(output);
    await printJson(item && process.stdout.isTTY ? stringifyJson(item, null, 2) : output.trimEnd());
    if (item && before) {
      // The metadata holds the time of the run.
      const isChanged = (name: string) => name !== 'metadata' && !isDeepStrictEqual(item[name], before?.[name]);
      const names = Object.keys({ ...before, ...item }).filter(isChanged);
      say(names.length ? `Changed: ${paint('bold', printable(names.join(', ')))}` : 'No field changed.');
    }
    before = item ?? before;
  };
}

/** The user's code may have written to standard output too. */
function parsed(output: string): Record<string, unknown> | undefined {
  try {
    return parseJson(output);
  } catch {
    return undefined;
  }
}

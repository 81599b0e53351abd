import { randomBytes } from 'node:crypto';
import { accessSync, constants, existsSync, mkdirSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { messageOf, UsageError } from '@crawlee-poet/core';
import type { JobReader } from '../job.ts';
import { formatFor } from './formats.ts';

const CHUNK = 1 << 16;

/** Throws now for an output file that could not be written later. */
export function checkOutput(file: string): void {
  formatFor(file);
  try {
    if (existsSync(file)) {
      if (statSync(file).isDirectory()) throw new Error('it is a folder');
      accessSync(file, constants.W_OK);
    }
    mkdirSync(dirname(file), { recursive: true });
    const probe = draftOf(targetOf(file));
    writeFileSync(probe, '');
    rmSync(probe);
  } catch (cause) {
    throw new UsageError(`Cannot write to ${file}: ${messageOf(cause)}. Name another output file.`, { cause });
  }
}

/** Writes all of a job's items. An earlier file of that name is replaced only once the new one is whole. */
export async function exportItems(job: JobReader, file: string): Promise<void> {
  const target = targetOf(file);
  const draft = draftOf(target);
  try {
    const handle = await open(draft, 'wx', existsSync(target) ? statSync(target).mode : undefined);
    try {
      let text = '';
      for await (const piece of formatFor(file)(job)) {
        text += piece;
        if (text.length < CHUNK) continue;
        await handle.appendFile(text);
        text = '';
      }
      await handle.appendFile(text);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(draft, target);
  } catch (cause) {
    await rm(draft, { force: true });
    throw new Error(`Cannot write to ${file}: ${messageOf(cause)}. The items are safe in the job ${job.name}.`, {
      cause,
    });
  }
}

/** A link is written through, not replaced. */
function targetOf(file: string): string {
  return existsSync(file) ? realpathSync(file) : file;
}

function draftOf(file: string): string {
  return join(dirname(file), `.${basename(file)}.${randomBytes(4).toString('hex')}.part`);
}

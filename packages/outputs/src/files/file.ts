import {
  accessSync,
  constants,
  lstatSync,
  mkdirSync,
  readlinkSync,
  realpathSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { open, rename, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { systemReason, UsageError } from '@crawlee-poet/core';
import type { JobReader } from '@crawlee-poet/job';
import { Draft } from './draft.ts';
import { checkFormat, type Format, formatOf, formatted } from './formats.ts';
import type { Records } from './records.ts';

/** Throws now for an output file that could not be written later. */
export function checkOutput(file: string, format?: Format): void {
  if (format) checkFormat(format);
  else formatOf(file);
  checkWritable(file);
}

function checkWritable(file: string): void {
  try {
    // Without bigint, the stat of a pipe breaks Node 20's next import of a linked package.
    const existing = statSync(file, { throwIfNoEntry: false, bigint: true });
    if (existing?.isDirectory()) throw new Error('it is a folder');
    if (existing) accessSync(file, constants.W_OK);
    if (existing && !existing.isFile()) return;
    const folder = dirname(targetOf(file));
    mkdirSync(folder, { recursive: true });
    const probe = new Draft(folder);
    try {
      // One byte, since a full disk still takes an empty file.
      writeFileSync(probe.path, '\n');
    } finally {
      probe.discard();
    }
  } catch (cause) {
    throw new UsageError(`Cannot write to ${file}: ${systemReason(cause)}. Name another output file.`, { cause });
  }
}

/** Writes all of a job's items, or other records of it. An earlier file is replaced only once the new one is whole. */
export async function exportItems(
  job: JobReader,
  file: string,
  { records = () => job.items(), format = formatOf(file) }: { records?: Records; format?: Format } = {},
): Promise<void> {
  try {
    await write(file, (isFile) => formatted(records, format, { isFile }));
  } catch (cause) {
    const message = `Cannot write to ${file}: ${systemReason(cause)}. The items are safe in the job ${job.name}.`;
    throw new Error(message, { cause });
  }
}

/** Writes one text to a file that a user named, with the same care. */
export async function exportText(file: string, text: string): Promise<void> {
  checkWritable(file);
  await write(file, () => text).catch((cause: unknown) => {
    throw new Error(`Cannot write to ${file}: ${systemReason(cause)}.`, { cause });
  });
}

type Text = string | AsyncIterable<string>;

async function write(file: string, textFor: (isFile: boolean) => Text): Promise<void> {
  const existing = statSync(file, { throwIfNoEntry: false });
  // A pipe or a device is written to, never replaced.
  if (existing && !existing.isFile()) await writeFile(file, textFor(false));
  else await replace(targetOf(file), textFor(true), existing?.mode);
}

async function replace(file: string, text: Text, mode: number | undefined): Promise<void> {
  const draft = new Draft(dirname(file));
  try {
    const handle = await open(draft.path, 'wx', mode);
    try {
      await writeFile(handle, text);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(draft.path, file);
  } finally {
    draft.discard();
  }
}

/** A link is written through, also to a file that is not there yet. */
function targetOf(file: string): string {
  const isLink = lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? targetOf(resolve(realpathSync(dirname(file)), readlinkSync(file))) : file;
}

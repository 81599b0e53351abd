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
import { number, systemReason, UsageError } from '@crawlee-poet/core';
import { JobDamagedError, type JobReader, JobWriteError } from '@crawlee-poet/job';
import { Draft } from './draft.ts';
import { keepEarlier } from './earlier.ts';
import { checkFormat, type Format, formatOf, formatted } from './formats.ts';
import { ReadableRecords, type Records } from './records.ts';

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

interface ExportedRecords {
  records?: Records;
  format?: Format;
  /** Whether the records are known to be only a part, so that the earlier file must not be lost. */
  isPartial?: boolean;
}

/**
 * Writes all of a job's items, or other records of it. An earlier file is replaced only once the new one is whole.
 * Of a damaged job it writes what can be read, and then throws.
 */
export async function exportItems(
  job: JobReader,
  file: string,
  { records = () => job.items(), format = formatOf(file), isPartial = false }: ExportedRecords = {},
): Promise<{ count: number; earlier: string | undefined }> {
  const readable = new ReadableRecords(records);
  let earlier: string | undefined;
  const beforeReplacing = async (target: string, draft: string) => {
    if (isPartial || readable.damage) earlier = await keepEarlier(target, draft);
  };
  try {
    await write(file, (isFile) => formatted(readable.records, format, { isFile }), beforeReplacing);
  } catch (cause) {
    // The fault is the job's, and not the file's.
    if (cause instanceof JobWriteError) throw cause;
    const message = `Cannot write to ${file}: ${systemReason(cause)}. The items are safe in the job ${job.name}.`;
    throw new Error(message, { cause });
  }
  const { damage, count } = readable;
  if (!damage) return { count, earlier };
  const kept = earlier ? ` The earlier file is kept as ${earlier}.` : '';
  throw new JobDamagedError(`${damage.message} Wrote the ${number(count)} that could be read to ${file}.${kept}`);
}

/** Writes one text to a file that a user named, with the same care. */
export async function exportText(file: string, text: string): Promise<void> {
  checkWritable(file);
  await write(file, () => text).catch((cause: unknown) => {
    throw new Error(`Cannot write to ${file}: ${systemReason(cause)}.`, { cause });
  });
}

type Text = string | AsyncIterable<string>;
type BeforeReplacing = (file: string, draft: string) => Promise<void>;

async function write(file: string, textFor: (isFile: boolean) => Text, before?: BeforeReplacing): Promise<void> {
  const existing = statSync(file, { throwIfNoEntry: false });
  // A pipe or a device is written to, never replaced.
  if (existing && !existing.isFile()) await writeFile(file, textFor(false));
  else await replace(targetOf(file), textFor(true), existing?.mode, before);
}

async function replace(file: string, text: Text, mode: number | undefined, before?: BeforeReplacing): Promise<void> {
  const draft = new Draft(dirname(file));
  try {
    const handle = await open(draft.path, 'wx', mode);
    try {
      await writeFile(handle, text);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await before?.(file, draft.path);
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

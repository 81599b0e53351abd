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
import { type FileHandle, open, rename, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { systemReason, UsageError } from '@crawlee-poet/core';
import { Draft } from './draft.ts';
import { keepEarlier } from './earlier.ts';
import type { Destination } from './writer.ts';

/** Throws now for a file that could not be written later. */
export function checkWritable(file: string): void {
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

/** A file that a user named, open for writing. An earlier file is replaced only once the new one is whole. */
export class TargetFile implements Destination {
  private constructor(
    readonly name: string,
    private readonly handle: FileHandle,
    private readonly draft?: Draft,
  ) {}

  static async open(name: string): Promise<TargetFile> {
    const existing = statSync(name, { throwIfNoEntry: false });
    // A pipe or a device is written to, never replaced.
    if (existing && !existing.isFile()) return new TargetFile(name, await open(name, 'w'));
    const draft = new Draft(dirname(targetOf(name)));
    try {
      return new TargetFile(name, await open(draft.path, 'wx', existing?.mode), draft);
    } catch (error) {
      draft.discard();
      throw error;
    }
  }

  get path(): string | undefined {
    return this.draft?.path;
  }

  readonly write = (data: string | Uint8Array): Promise<void> => writeFile(this.handle, data);

  /** Puts the file in its place. If it has only a part of the data, the earlier one is kept under the name returned. */
  async publish({ partial = false } = {}): Promise<string | undefined> {
    if (!this.draft) return undefined;
    await this.handle.sync();
    await this.handle.close();
    const target = targetOf(this.name);
    const earlier = partial ? await keepEarlier(target, this.draft.path) : undefined;
    await rename(this.draft.path, target);
    return earlier;
  }

  async close(): Promise<void> {
    await this.handle.close().finally(this.draft?.discard);
  }
}

/** Writes one text to a file that a user named. */
export async function exportText(name: string, text: string): Promise<void> {
  checkWritable(name);
  let file: TargetFile | undefined;
  try {
    file = await TargetFile.open(name);
    await file.write(text);
    await file.publish();
  } catch (cause) {
    throw new Error(`Cannot write to ${name}: ${systemReason(cause)}.`, { cause });
  } finally {
    await file?.close();
  }
}

/** A link is written through, also to a file that is not there yet. */
function targetOf(file: string): string {
  const isLink = lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? targetOf(resolve(realpathSync(dirname(file)), readlinkSync(file))) : file;
}

import { createHash, hash, randomUUID } from 'node:crypto';
import { access, constants, type FileHandle, mkdir, open, readdir, rename, rm, rmdir, stat } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join, resolve } from 'node:path';
import { CloseCrawl, systemReason, UsageError } from '@crawlee-poet/core';
import { START_LENGTH } from './file-types.ts';

/** The folder of the files that are still being written. */
const PARTIAL = '.partial';
const MACHINE = hash('sha256', hostname()).slice(0, 8);
/** A later process may get the same id, as it always does in a container. */
const PROCESS = `${MACHINE}-${process.pid}-${Math.round(performance.timeOrigin)}`;
/** Whether another machine's process is alive cannot be asked, so its file counts as left behind after this long. */
const ABANDONED_MS = 24 * 3600 * 1000;

/** A whole file that has no name yet. */
export interface Draft {
  readonly temporary: string;
  readonly sha256: string;
  readonly size: number;
  readonly start: Buffer;
}

/** A file in the folder. Jobs keep it in this form, so it is part of their format. */
export interface SavedFile {
  /** From the folder. */
  readonly path: string;
  readonly sha256: string;
  readonly size: number;
}

/**
 * The folder of a crawl's files. Each is named by the hash of its content, so a name never comes to mean other bytes,
 * and several crawls can share the folder.
 */
export class FileFolder {
  readonly #partial: string;

  private constructor(private readonly path: string) {
    this.#partial = join(path, PARTIAL);
  }

  static async open(path: string): Promise<FileFolder> {
    const folder = new FileFolder(resolve(path));
    try {
      await mkdir(path, { recursive: true });
      await access(path, constants.W_OK);
    } catch (error) {
      throw new UsageError(`Cannot keep files in ${path}: ${systemReason(error)}.`);
    }
    await folder.#removeAbandoned();
    return folder;
  }

  has(file: SavedFile): Promise<boolean> {
    return isInFolder(this.path, file);
  }

  /** Writes a file under a temporary name. If `chunks` throws, nothing is left of it. */
  async write(chunks: AsyncIterable<Buffer>): Promise<Draft> {
    const temporary = join(this.#partial, `${PROCESS}-${randomUUID()}`);
    const file = await this.#onDisk(this.#create(temporary));
    const digest = createHash('sha256');
    let [size, start] = [0, Buffer.alloc(0)];
    try {
      for await (const chunk of chunks) {
        if (size < START_LENGTH) start = Buffer.concat([start, chunk.subarray(0, START_LENGTH - size)]);
        size += chunk.length;
        digest.update(chunk);
        await this.#onDisk(file.appendFile(chunk));
      }
      await this.#onDisk(file.sync());
      await this.#onDisk(file.close());
    } catch (error) {
      await file.close().catch(() => {});
      await this.discard({ temporary });
      throw error;
    }
    return { temporary, sha256: digest.digest('hex'), size, start };
  }

  /** Gives a draft its name. Once this returns, the file survives a power cut. */
  async keep({ temporary, sha256, size }: Draft, extension: string): Promise<SavedFile> {
    const path = `${sha256}.${extension}`;
    await this.#onDisk(rename(temporary, join(this.path, path)));
    // Windows and some network file systems cannot sync a folder.
    const folder = await open(this.path).catch(() => undefined);
    await folder?.sync().catch(() => {});
    await folder?.close();
    return { path, sha256, size };
  }

  async discard({ temporary }: Pick<Draft, 'temporary'>): Promise<void> {
    await rm(temporary, { force: true }).catch(() => {});
  }

  async close(): Promise<void> {
    await this.#removeAbandoned();
    // It stays if another process is still writing in it.
    await rmdir(this.#partial).catch(() => {});
  }

  /** Another process that closes may remove the empty folder between the two steps. */
  async #create(temporary: string): Promise<FileHandle> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await open(temporary, 'wx');
      } catch (error) {
        if (Object(error).code !== 'ENOENT' || attempt === 5) throw error;
        await mkdir(this.#partial, { recursive: true });
      }
    }
  }

  /** A disk that fails would fail for every file. So the crawl closes, and the page waits for a resume. */
  async #onDisk<T>(work: Promise<T>): Promise<T> {
    try {
      return await work;
    } catch (error) {
      throw new CloseCrawl('files_error', `Cannot write a file in ${this.path}: ${systemReason(error)}.`);
    }
  }

  async #removeAbandoned(): Promise<void> {
    for (const name of await readdir(this.#partial).catch(() => [])) {
      const temporary = join(this.#partial, name);
      if (await isAbandoned(name, temporary)) await this.discard({ temporary });
    }
  }
}

export async function isInFolder(folder: string, { path, size }: SavedFile): Promise<boolean> {
  return (await stat(join(folder, path)).catch(() => undefined))?.size === size;
}

async function isAbandoned(name: string, path: string): Promise<boolean> {
  const [machine, pid] = name.split('-');
  if (name.startsWith(PROCESS)) return false;
  if (machine === MACHINE && (Number(pid) === process.pid || !isRunning(Number(pid)))) return true;
  const file = await stat(path).catch(() => undefined);
  return !!file && Date.now() - file.mtimeMs > ABANDONED_MS;
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process is there.
    return process.kill(pid, 0);
  } catch (error) {
    return Object(error).code === 'EPERM';
  }
}

import { createHash, hash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { messageOf, parseJson, stringifyJson, UsageError } from '@crawlee-poet/core';
import type { InputRecord } from './record.ts';

/** The version of the layout, the keys and the records. A change needs a way to read every earlier one. */
const CACHE_FORMAT = 1;
const MARKER = 'poet-cache.json';

/** The cookies that an entry was fetched with, and those that changed meanwhile, as names and values. */
export interface CookieRecord {
  sent: [string, string][];
  changed: [string, string][];
  /** `Set-Cookie` lines to replay besides those of the response itself. */
  set: string[];
}

export interface CacheEntry extends InputRecord {
  /** Absent in the entries of the first release, and of sessions. */
  cookies?: CookieRecord;
  /** Milliseconds since 1970. */
  savedAt: number;
}

const digest = (key: string): string => hash('sha256', key).slice(0, 32);

/** The last member of an entry's line. It covers the rest of the line, and the body. */
const CHECKSUM = /,"checksum":"\w+"\}$/;

function checksumOf(line: string, body: Buffer): string {
  return createHash('sha1').update(line).update(body).digest('hex');
}

/** For entries with no checksum. After a power cut a file can have its full length, and zeros in place of its end. */
function hasZeroedTail(body: Buffer): boolean {
  const isText = /^\s*[<[{]/.test(body.toString('utf8', 0, 64)) && body[1] !== 0;
  return body.at(-1) === 0 && (isText || body.every((byte) => !byte));
}

/**
 * A cache on disk: a folder per request and a file per entry, which holds one line of JSON and then the body.
 * Files appear by renaming, so several crawls can share it and a killed one leaves no half entry.
 */
export class CacheFolder {
  constructor(
    readonly path: string,
    { create }: { create: boolean },
  ) {
    const marker = join(path, MARKER);
    if (!create && !existsSync(marker))
      throw new UsageError(`There is no cache in ${path}. Crawl once with it online.`);
    let format: unknown;
    try {
      if (!existsSync(marker)) {
        mkdirSync(path, { recursive: true });
        const draft = `${marker}.${randomUUID()}`;
        writeFileSync(draft, `${JSON.stringify({ format: CACHE_FORMAT })}\n`);
        renameSync(draft, marker);
      }
      ({ format } = JSON.parse(readFileSync(marker, 'utf8')));
    } catch (cause) {
      throw new UsageError(`Cannot use ${path} as a cache: ${messageOf(cause)}.`, { cause });
    }
    if (format !== CACHE_FORMAT) {
      throw new UsageError(
        `The cache in ${path} has the format ${format}, and this version reads up to ${CACHE_FORMAT}. Upgrade crawlee-poet.`,
      );
    }
  }

  /** An entry that is damaged, as by a power cut, counts as absent. */
  async read(request: string, name: string): Promise<CacheEntry | undefined> {
    try {
      const bytes = await readFile(this.#file(request, name));
      const end = bytes.indexOf('\n');
      const line = bytes.toString('utf8', 0, end);
      const { size, checksum, ...entry } = parseJson(line);
      const body = bytes.subarray(end + 1);
      const isWhole = checksum ? checksum === checksumOf(line.replace(CHECKSUM, '}'), body) : !hasZeroedTail(body);
      return body.length === size && isWhole ? { ...entry, body } : undefined;
    } catch (error) {
      if (error instanceof SyntaxError || (error as { code?: string }).code === 'ENOENT') return undefined;
      throw error;
    }
  }

  async write(
    request: string,
    name: string,
    { body = Buffer.alloc(0), ...record }: Omit<CacheEntry, 'savedAt'>,
  ): Promise<void> {
    const file = this.#file(request, name);
    const draft = `${file}.${randomUUID()}`;
    try {
      await mkdir(dirname(file), { recursive: true });
      const line = stringifyJson({ ...record, savedAt: Date.now(), size: body.length });
      await writeFile(draft, [`${line.slice(0, -1)},"checksum":"${checksumOf(line, body)}"}\n`, body]);
      await rename(draft, file);
    } catch (error) {
      await rm(draft, { force: true });
      // The request's folder was removed meanwhile, by a Retry.
      if ((error as { code?: string }).code !== 'ENOENT') throw error;
    }
  }

  remove(request: string): Promise<void> {
    return rm(this.#folder(request), { recursive: true, force: true, maxRetries: 3 });
  }

  #folder(request: string): string {
    const name = digest(request);
    return join(this.path, name.slice(0, 2), name.slice(2));
  }

  #file(request: string, name: string): string {
    return join(this.#folder(request), digest(name));
  }
}

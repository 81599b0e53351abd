import { hash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { messageOf, parseJson, stringifyJson, UsageError } from '@crawlee-poet/core';
import type { InputRecord } from './record.ts';

/** The version of the layout, the keys and the records. A change needs a way to read every earlier one. */
const CACHE_FORMAT = 1;
const MARKER = 'poet-cache.json';

export interface CacheEntry extends InputRecord {
  /** Milliseconds since 1970. */
  savedAt: number;
}

const digest = (key: string): string => hash('sha256', key).slice(0, 32);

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
      const { size, ...entry } = parseJson(bytes.toString('utf8', 0, end));
      return bytes.length - end - 1 === size ? { ...entry, body: bytes.subarray(end + 1) } : undefined;
    } catch (error) {
      if (error instanceof SyntaxError || (error as { code?: string }).code === 'ENOENT') return undefined;
      throw error;
    }
  }

  async write(request: string, name: string, { body = Buffer.alloc(0), ...record }: InputRecord): Promise<void> {
    const file = this.#file(request, name);
    const draft = `${file}.${randomUUID()}`;
    try {
      await mkdir(dirname(file), { recursive: true });
      await writeFile(draft, [`${stringifyJson({ ...record, savedAt: Date.now(), size: body.length })}\n`, body]);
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

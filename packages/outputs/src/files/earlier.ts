import { createHash } from 'node:crypto';
import { constants, createReadStream, existsSync, statSync } from 'node:fs';
import { copyFile, link } from 'node:fs/promises';
import { extensionOf } from './formats.ts';

/** The `\n]\n` that ends a JSON list, which a longer list has later. */
const CLOSING_BYTES = 3;

/**
 * Keeps the file that a partial output is about to replace, as `items.earlier.jsonl`, and returns that name. Nothing is
 * kept if the new file begins with all of the old one, as when a job is interrupted for the second time.
 */
export async function keepEarlier(file: string, replacement: string): Promise<string | undefined> {
  const closing = extensionOf(file).toLowerCase() === '.json' ? CLOSING_BYTES : 0;
  const length = (statSync(file, { throwIfNoEntry: false })?.size ?? 0) - closing;
  if (length <= 0) return undefined;
  const mayContinue = statSync(replacement).size >= length;
  if (mayContinue && (await digestOf(file, length)) === (await digestOf(replacement, length))) return undefined;
  const name = freeName(file);
  // A link takes no time and no room, but not every file system has links.
  await link(file, name).catch(() => copyFile(file, name, constants.COPYFILE_EXCL));
  return name;
}

function freeName(file: string): string {
  const extension = extensionOf(file);
  for (let count = 1; ; count++) {
    const name = `${file.slice(0, file.length - extension.length)}.earlier${count > 1 ? `-${count}` : ''}${extension}`;
    if (!existsSync(name)) return name;
  }
}

async function digestOf(file: string, length: number): Promise<string> {
  const digest = createHash('sha1');
  for await (const chunk of createReadStream(file, { end: length - 1 })) digest.update(chunk);
  return digest.digest('hex');
}

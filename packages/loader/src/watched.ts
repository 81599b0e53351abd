import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';

/** Names the folder that a watching `poet` shares with each run that it starts. */
export const WATCH_FOLDER = 'POET_WATCH_FOLDER';

export const usedList = (folder: string): string => join(folder, 'used');

/** Tells the process that watches this one, if any does, of a file or folder that the run depends on. */
export function noteUsed(path: string): void {
  const folder = process.env[WATCH_FOLDER];
  if (!folder || path.includes(`${sep}node_modules${sep}`) || dirname(path) === import.meta.dirname) return;
  // A file and not a message, since the module hooks may have a thread of their own, and the run may hang or crash.
  appendFileSync(usedList(folder), `${resolve(path)}\0`);
}

export function readUsed(folder: string): string[] {
  return existsSync(usedList(folder)) ? readFileSync(usedList(folder), 'utf8').split('\0').slice(0, -1) : [];
}

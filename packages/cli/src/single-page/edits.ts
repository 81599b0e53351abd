import { readdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { globSync } from 'tinyglobby';

const SCRIPT = /\.[cm]?[jt]s$/;

/**
 * Notices edits by looking, since file events get lost where an editor saves by renaming, and on mounted folders.
 * A new script beside a watched file counts too: it may be a missing import or a first `poet.config.ts`.
 */
export class Edits {
  readonly #seen = new Map<string, { path: string; look: () => string; was: string }>();

  /** A file that changed after `since` may have been read before that, so it counts as edited. */
  add(path: string, since: number): void {
    if (this.#seen.has(path)) return;
    const stats = attempt(() => statSync(path));
    if (stats?.isDirectory()) {
      this.#watch(path, path, () => globSync('**/*.{ts,mts,cts,js,mjs,cjs}', { cwd: path, ignore: '**/node_modules' }));
      return;
    }
    this.#watch(path, path, () => stamp(path), !!stats && stats.ctimeMs > since && stats.ctimeMs <= Date.now() + 1);
    this.addNeighbours(dirname(path));
  }

  addNeighbours(folder: string): void {
    const key = `${folder}\0`;
    if (!this.#seen.has(key)) this.#watch(key, folder, () => readdirSync(folder).filter((name) => SCRIPT.test(name)));
  }

  /** The paths that have changed since the last call. */
  take(): string[] {
    return [...this.#seen.values()].flatMap((entry) => {
      const { was } = entry;
      entry.was = entry.look();
      return was === entry.was ? [] : [entry.path];
    });
  }

  #watch(key: string, path: string, read: () => unknown[], isEdited = false): void {
    const look = () => String(attempt(read)?.sort());
    this.#seen.set(key, { path, look, was: isEdited ? 'edited' : look() });
  }
}

function stamp(file: string): number[] {
  const { mtimeMs, size, ino } = statSync(file);
  return [mtimeMs, size, ino];
}

/** Whatever is watched may vanish at any moment. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

import { hash, randomBytes } from 'node:crypto';
import { readdirSync, rmSync, statSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';

/** A draft is named for its machine and process, so that a later run can tell whether anyone still writes it. */
const DRAFT = /^\.poet-([\da-f]{8})-(\d+)-[\da-f]{8}\.part$/;
const MACHINE = hash('sha256', hostname()).slice(0, 8);
/** Another machine's processes cannot be asked after, so its drafts go by their age. */
const ABANDONED_AFTER_MS = 3_600_000;

const inUse = new Set<string>();

/** A file that is written beside an output, and then takes its place. */
export class Draft {
  readonly path: string;
  readonly #name = `.poet-${MACHINE}-${process.pid}-${randomBytes(4).toString('hex')}.part`;

  /** Also removes the drafts that killed processes left in the folder. */
  constructor(folder: string) {
    this.path = join(folder, this.#name);
    sweep(folder);
    inUse.add(this.#name);
    process.on('exit', this.discard);
  }

  readonly discard = (): void => {
    process.off('exit', this.discard);
    inUse.delete(this.#name);
    rmSync(this.path, { force: true });
  };
}

function sweep(folder: string): void {
  try {
    for (const name of readdirSync(folder)) if (isAbandoned(folder, name)) rmSync(join(folder, name), { force: true });
  } catch {
    // A folder that cannot be listed, or another user's draft, is no reason not to write.
  }
}

function isAbandoned(folder: string, name: string): boolean {
  const [, machine, pid] = DRAFT.exec(name) ?? [];
  if (!machine || inUse.has(name)) return false;
  // In a container, each run may get the same process number.
  if (machine === MACHINE && (Number(pid) === process.pid || !isRunning(Number(pid)))) return true;
  return Date.now() - statSync(join(folder, name)).mtimeMs > ABANDONED_AFTER_MS;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

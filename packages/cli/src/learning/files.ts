import { randomUUID } from 'node:crypto';
import { chmodSync, existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { systemReason, UsageError } from '@crawlee-poet/core';
import { exportsOf, loadFile } from '@crawlee-poet/loader';

/** A hidden name beside a file, from which its relative imports work too. */
function draftBeside(file: string): string {
  return join(dirname(file), `.poet-${randomUUID()}${extname(file)}`);
}

/** Writes a source file whole or not at all. A link is followed, and the mode is kept. */
export function writeSource(file: string, text: string, { overwrite }: { overwrite: boolean }): void {
  const exists = existsSync(file);
  const target = exists ? realpathSync(file) : file;
  const draft = draftBeside(target);
  try {
    mkdirSync(dirname(target), { recursive: true });
    if (exists && overwrite) {
      writeFileSync(draft, text);
      chmodSync(draft, statSync(target).mode);
      renameSync(draft, target);
    } else writeFileSync(target, text, { flag: 'wx' });
  } catch (cause) {
    if (existsSync(draft)) rmSync(draft);
    throw new UsageError(`Cannot write ${file}: ${systemReason(cause)}.`, { cause });
  }
}

/** The exports that a file would have with this text. The file itself is not touched. */
export async function loadAs(file: string, text: string): Promise<Record<string, unknown>> {
  const draft = draftBeside(file);
  writeSource(draft, text, { overwrite: false });
  try {
    return exportsOf(await loadFile(draft, 'repaired file')) as Record<string, unknown>;
  } finally {
    rmSync(draft, { force: true });
  }
}

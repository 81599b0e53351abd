import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { folder, type Json, root, run } from './poet.ts';

/** A project folder in which plain `node` finds the built package. */
export function project(files: Record<string, string>): string {
  const path = folder(files);
  mkdirSync(join(path, 'node_modules'));
  symlinkSync(root, join(path, 'node_modules/crawlee-poet'));
  return path;
}

/** Runs a project's `main.mjs`, which must end well and print one JSON value. */
export async function runProgram(cwd: string, env: Record<string, string> = {}): Promise<Json> {
  const { code, stdout, stderr } = await run(process.execPath, ['main.mjs'], cwd, env);
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

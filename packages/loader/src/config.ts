import { existsSync } from 'node:fs';
import { isPlainObject, UsageError } from '@crawlee-poet/core';

import { defaultOf, loadFile } from './load.ts';

export const CONFIG_NAMES: string[] = ['ts', 'mts', 'js', 'mjs', 'cjs'].map((ending) => `poet.config.${ending}`);

/** The settings in a config file, with its name. `true` is the current folder's `poet.config.ts`, if it has one. */
export async function loadConfig(
  which: string | boolean = true,
): Promise<[source: string, settings: Record<string, unknown>]> {
  const file = which === true ? CONFIG_NAMES.find((name) => existsSync(name)) : which;
  if (!file) return ['the defaults', {}];
  const settings = defaultOf(await loadFile(file, 'configuration file'));
  if (isPlainObject(settings)) return [file, settings];
  throw new UsageError(`${file} must export its settings: export default defineConfig({ … })`);
}

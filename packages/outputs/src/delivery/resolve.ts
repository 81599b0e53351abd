import { resolve } from 'node:path';
import { UsageError } from '@crawlee-poet/core';
import { FileOutput } from '../files/file.ts';
import { type Format, loadFormat } from '../files/formats.ts';
import { type Output, outputSchemes } from '../output.ts';
import { isPostgresUrl, parsePostgresUrl } from '../postgres/address.ts';

/** A file, a `postgres://` URL, `dataset:NAME` or an output of your own, or a list of those. */
export type Outputs = string | Output | readonly (string | Output)[];

/** Makes the outputs that were named, and throws now for one that could not be written later. */
export async function checkedOutputs(given: Outputs | undefined, format?: Format): Promise<Output[]> {
  const outputs = new Map<string, Output>();
  for (const one of new Set([given ?? []].flat().filter(Boolean))) {
    const output = typeof one === 'string' ? await outputNamed(one, format) : checkedShape(one);
    const place = output instanceof FileOutput ? resolve(output.name) : output.name;
    if (outputs.has(place)) throw new UsageError(`Two outputs are both ${output.name}. Give each a name of its own.`);
    outputs.set(place, output);
  }
  for (const output of outputs.values()) await output.check?.();
  return [...outputs.values()];
}

export function isFileName(output: string): boolean {
  return !isPostgresUrl(output) && !outputSchemes.has(schemeOf(output));
}

/** An output as it may be shown in a command to copy. */
export function withoutOutputPassword(output: string): string {
  return isPostgresUrl(output) ? parsePostgresUrl(output).shown : output;
}

function schemeOf(output: string): string {
  return /^([a-z]+):/.exec(output)?.[1] ?? '';
}

async function outputNamed(name: string, format: Format | undefined): Promise<Output> {
  if (isPostgresUrl(name)) return new (await import('../postgres/output.ts')).PostgresOutput(parsePostgresUrl(name));
  const scheme = schemeOf(name);
  return (
    outputSchemes.get(scheme)?.(name.slice(scheme.length + 1)) ?? new FileOutput(name, await loadFormat(name, format))
  );
}

function checkedShape(output: Output): Output {
  if (typeof output.name === 'string' && output.name && typeof output.write === 'function') return output;
  throw new UsageError(
    'An output is the name of a file, a postgres:// URL, or an object with a name and write(items).',
  );
}

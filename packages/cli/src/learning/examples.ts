import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { messageOf, parseJson, systemReason, UsageError, z } from '@crawlee-poet/core';
import type { Example } from '@crawlee-poet/learn';

export interface GivenExample {
  /** A URL or a file. */
  page: string;
  values?: Example['values'];
}

const PAIR = /^([^=/\\.?:]+)=(.*)$/s;

/** `URL name=… tag=… tag=… URL name=…`. A field that is given twice for one page is a list. */
export function examplesInWords(words: readonly string[]): GivenExample[] {
  const pages: { page: string; texts: Map<string, string[]> }[] = [];
  const lists = new Set<string>();
  for (const word of words) {
    const [, name, text = ''] = PAIR.exec(word) ?? [];
    const texts = pages.at(-1)?.texts;
    if (!name) pages.push({ page: word, texts: new Map() });
    else if (!texts) throw new UsageError(`Name the page before its values, as in: poet learn <url> ${name}=…`);
    else {
      if (texts.has(name)) lists.add(name);
      texts.set(name, [...(texts.get(name) ?? []), text]);
    }
  }
  return pages.map(({ page, texts }) => ({
    page,
    values: Object.fromEntries([...texts].map(([name, all]) => [name, lists.has(name) ? all : (all[0] as string)])),
  }));
}

const schema = z
  .array(z.strictObject({ page: z.string().min(1), values: z.record(z.string(), z.unknown()).optional() }))
  .min(1);

/** A page that is a file is looked for beside the examples first. */
export function examplesInFile(file: string): GivenExample[] {
  const { data, error } = schema.safeParse(readJson(file));
  if (error) throw new UsageError(`${file} must be a list of { "page", "values" }:\n${z.prettifyError(error)}`);
  return data.map(({ page, values }) => {
    const beside = resolve(dirname(file), page);
    return { page: existsSync(beside) ? beside : page, values: values as Example['values'] };
  });
}

function readJson(file: string): unknown {
  let text: string;
  try {
    // The decoder drops the byte order mark that some editors add.
    text = new TextDecoder().decode(readFileSync(file));
  } catch (cause) {
    throw new UsageError(`Cannot read the examples in ${file}: ${systemReason(cause)}.`, { cause });
  }
  try {
    return parseJson(text);
  } catch (cause) {
    throw new UsageError(`${file} is not JSON: ${messageOf(cause)}`, { cause });
  }
}

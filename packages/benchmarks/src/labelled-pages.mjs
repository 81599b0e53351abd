// A folder in the layout of the public extraction benchmarks: ground-truth.json, and html/<id>.html.gz for each entry.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { HttpResponse, UsageError } from 'crawlee-poet/core';
import { getDomain } from 'tldts';

/**
 * A third of all sites is held out, so that a figure exists for sites that no rule was tuned on. Products go by the
 * first byte of the domain's hash and articles by the first four. Changing either would mix tuned sites in.
 */
function partOf(labels) {
  const hash = createHash('sha256')
    .update(getDomain(labels.url) ?? labels.url)
    .digest();
  return hash.readUIntBE(0, 'articleBody' in labels ? 4 : 1) % 3 === 0 ? 'held-out' : 'tuning';
}

/** The folder's pages as `{ id, url, labels, part, file }`. */
export function labelledPages(given) {
  // npm runs a script in its package's folder, and notes where it was called from.
  const folder = resolve(process.env.INIT_CWD ?? '.', given);
  const pages = Object.entries(readLabels(join(folder, 'ground-truth.json'))).map(([id, labels]) => {
    if (typeof labels?.url !== 'string') throw new UsageError(`The entry ${id} of ground-truth.json has no "url".`);
    const file = ['.html.gz', '.html'].map((ending) => join(folder, 'html', id + ending)).find(existsSync);
    if (!file) throw new UsageError(`The page ${join(folder, 'html', id)}.html.gz is missing.`);
    return { id, url: labels.url, labels, part: partOf(labels), file };
  });
  if (!pages.length) throw new UsageError(`The ground-truth.json in ${folder} lists no page.`);
  return pages;
}

function readLabels(file) {
  try {
    return JSON.parse(readFileSync(file, 'utf8')) ?? {};
  } catch (error) {
    throw new UsageError(`Cannot read the labels in ${file}: ${error.message}`);
  }
}

export function bodyOf({ file }) {
  return file.endsWith('.gz') ? gunzipSync(readFileSync(file)) : readFileSync(file);
}

/** The benchmarks saved every page as UTF-8, whatever its own markup declares. */
export function responseOf(page, body = bodyOf(page)) {
  return new HttpResponse({ url: page.url, body, headers: { 'content-type': 'text/html; charset=utf-8' } });
}

/** Runs a command. Wrong usage is one line and exit code 2. */
export async function runCommand(main) {
  try {
    await main();
  } catch (error) {
    if (!(error instanceof UsageError) && !error.code?.startsWith('ERR_PARSE_ARGS')) throw error;
    console.error(error.message);
    process.exitCode = 2;
  }
}

import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { didYouMean, UsageError } from '@crawlee-poet/core';
import { noteUsed } from '@crawlee-poet/loader';
import type { PageFlags } from '../flags/page.ts';
import { excerpt, hasScheme, toUrl } from '../start-urls/address.ts';
import { readSavedPage, type SavedPage } from './saved-page.ts';

/** The page that a command was given: one to fetch, or one that was saved. */
export interface PageSource {
  url: string;
  saved?: SavedPage;
}

export async function sourceOf(text: string, flags: Pick<PageFlags, 'url' | 'encoding'>): Promise<PageSource> {
  const file = text.startsWith('file://') ? fileURLToPath(text) : text;
  const url = file === '-' || existsSync(file) ? undefined : toUrl(text.trim());
  if (url) {
    const stray = (['url', 'encoding'] as const).find((name) => flags[name]);
    if (stray) throw new UsageError(`--${stray} is for a saved file, and ${excerpt(text)} is a web address.`);
    return { url };
  }
  if (hasScheme(text)) throw new UsageError(`${excerpt(text)} is not a valid web address.`);
  noteUsed(file);
  if (file !== '-' && !existsSync(file)) {
    throw new UsageError(`${excerpt(text)} is neither a file nor an http or https address.${nearFile(file)}`);
  }
  const saved = await readSavedPage(file, flags);
  return { url: saved.response.url, saved };
}

function nearFile(file: string): string {
  try {
    const near = didYouMean(basename(file), readdirSync(dirname(file)));
    return near.replace(/"(.*)"/, (_, name) => `"${join(dirname(file), name)}"`);
  } catch {
    return '';
  }
}

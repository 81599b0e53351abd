import { spawn } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { SelectableResponse } from '@crawlee-poet/core';
import { say, warning } from '../terminal/messages.ts';

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };
/** Scripts would change what the crawler saw, and would run with the rights of a local file. */
const POLICY = `<meta http-equiv="Content-Security-Policy" content="script-src 'none'; object-src 'none'; frame-src 'none'">`;

/** Opens a response in the user's browser, and returns the file that it was written to. */
export function view(response: SelectableResponse): string {
  const isMarkup = /^\s*</.test(response.text);
  const file = join(mkdtempSync(join(tmpdir(), 'poet-view-')), isMarkup ? 'page.html' : 'page.txt');
  // The byte-order mark goes before any charset that the page declares.
  writeFileSync(file, `\ufeff${isMarkup ? frozen(response) : response.text}`);
  const opener = process.env.BROWSER || (OPENERS[process.platform] ?? 'xdg-open');
  spawn(opener, [file], { stdio: 'ignore', detached: true })
    .on('error', () => say(warning(`Cannot start ${opener}. Open ${file} yourself, or set BROWSER.`)))
    .unref();
  return file;
}

/** The page with its styles and images in reach, and with no script or refresh that could take it elsewhere. */
function frozen({ text, baseUrl }: SelectableResponse): string {
  const [doctype = ''] = /^\s*<!doctype[^<>]*>/i.exec(text) ?? [];
  const base = `<base href="${baseUrl.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}">`;
  return doctype + POLICY + base + text.slice(doctype.length).replace(/http-equiv(?=\s*=)/gi, 'data-$&');
}

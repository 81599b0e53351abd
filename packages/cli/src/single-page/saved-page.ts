import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { HttpResponse, messageOf, printable, UsageError } from '@crawlee-poet/core';
import type { PageFlags } from '../flags/page.ts';
import { hasScheme, urlFromFlag } from '../start-urls/address.ts';
import { say, warning } from '../terminal/messages.ts';

export interface SavedPage {
  response: HttpResponse;
  /** Who gave the response its URL. With neither, that is the file's own `file:` URL. */
  addressFrom: 'flag' | 'page' | undefined;
}

/** Files that are taken for a saved page and are none, by how they begin. */
const OTHER_FORMATS: [start: RegExp, what: string][] = [
  [/^%PDF-/, 'a PDF'],
  [/^bplist/, "a web archive of Safari's"],
  [/^(From|MIME-Version|Snapshot-Content-Location):[\s\S]*multipart\/related/i, 'an MHTML archive'],
  [/^\{\\rtf/, 'rich text'],
  [/^(\p{Cc}\x8b|PK\p{Cc}{2})/u, 'compressed'],
];

/** Reads a file, or standard input for `-`, as the response that it once was. */
export async function readSavedPage(file: string, flags: Pick<PageFlags, 'url' | 'encoding'>): Promise<SavedPage> {
  const name = file === '-' ? 'Standard input' : file;
  const body = await (file === '-' ? buffer(process.stdin) : readFile(file)).catch((error) => {
    throw new UsageError(
      error.code === 'EISDIR' ? `${file} is a folder. Name a saved page.` : `Cannot read ${file}: ${messageOf(error)}`,
    );
  });
  const [, format] = OTHER_FORMATS.find(([start]) => start.test(body.toString('latin1', 0, 1024))) ?? [];
  if (format) throw new UsageError(`${name} is ${format}. Save the page as plain HTML.`);

  const encoding = flags.encoding ?? encodingOf(body, name);
  const at = (url: string) => new HttpResponse({ url, body, encoding });
  const local = at(pathToFileURL(file).href);
  if (!local.text.trim()) throw new UsageError(`${name} is empty.`);
  if (/\0.*\0.*\0/s.test(local.text.slice(0, 1024))) throw new UsageError(`${name} is not text. Name a saved page.`);
  if (flags.url) return { response: at(urlFromFlag(flags.url)), addressFrom: 'flag' };
  const own = addressIn(local);
  if (own) say(`The file gives its address as ${printable(own)}`);
  return own ? { response: at(own), addressFrom: 'page' } : { response: local, addressFrom: undefined };
}

/** An editor or a shell may have written the file in another encoding than its `<meta>` still names. */
function encodingOf(body: Buffer, name: string): string {
  const { encoding, text } = new HttpResponse({ url: 'about:blank', body });
  if (encoding.startsWith('utf-16')) return encoding;
  const start = body.toString('latin1', 0, 512);
  if (/^([^\0]\0){4}/.test(start)) return 'utf-16le';
  if (/^(\0[^\0]){4}/.test(start)) return 'utf-16be';
  // Text in a code page is hardly ever valid UTF-8 by chance. ISO-2022-JP always is, since it has seven bits.
  if (isUtf8(body)) return encoding === 'iso-2022-jp' ? encoding : 'utf-8';
  if (encoding !== 'utf-8' && /<meta[^<>]*charset|<\?xml[^<>]*encoding/i.test(text)) return encoding;
  // A few damaged bytes among good UTF-8, as where a file was cut.
  const guess = encoding === 'utf-8' && /[^\0-\x7f\ufffd]/.test(text) ? 'utf-8' : 'windows-1252';
  say(
    warning(`${name} is not valid UTF-8 and names no other encoding. It is read as ${guess}; --encoding changes that.`),
  );
  return guess;
}

/** Browsers write the address into a comment when they save a page. Failing that, most pages name their own. */
function addressIn(response: HttpResponse): string | undefined {
  return [
    /<!-- saved from url=\(\d+\)(\S+)/.exec(response.text.slice(0, 2048))?.[1],
    response.css('link[rel~="canonical" i]').attr('href'),
    response.css('meta[property="og:url" i]').attr('content'),
    response.css('base').attr('href'),
  ]
    .map((text) => (text && hasScheme(text.trim()) ? URL.parse(text)?.href : undefined))
    .find(Boolean);
}

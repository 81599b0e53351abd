import type { HttpResponse } from '@crawlee-poet/core';

/** How many of a file's first bytes tell its type. */
export const START_LENGTH = 512;

/** Servers often label pictures wrongly, so their first bytes go before all else. */
const SIGNATURES: readonly [RegExp, extension: string][] = [
  [/^\xff\xd8\xff/, 'jpg'],
  [/^\x89PNG/, 'png'],
  [/^GIF8[79]a/, 'gif'],
  [/^RIFF.{4}WEBP/s, 'webp'],
  [/^.{4}ftypavi[fs]/s, 'avif'],
  [/^%PDF-/, 'pdf'],
];

const OFFICE = 'application/vnd.openxmlformats-officedocument';

/** The only extensions that a file gets. None is of a program, or of a page that a web server would run. */
const BY_MEDIA_TYPE = new Map([
  ['image/jpeg', 'jpg'],
  ['image/png', 'png'],
  ['image/gif', 'gif'],
  ['image/webp', 'webp'],
  ['image/avif', 'avif'],
  ['image/heic', 'heic'],
  ['image/jxl', 'jxl'],
  ['image/bmp', 'bmp'],
  ['image/tiff', 'tiff'],
  ['image/x-icon', 'ico'],
  ['image/svg+xml', 'svg'],
  ['audio/mpeg', 'mp3'],
  ['audio/mp4', 'm4a'],
  ['audio/ogg', 'ogg'],
  ['audio/wav', 'wav'],
  ['audio/flac', 'flac'],
  ['video/mp4', 'mp4'],
  ['video/webm', 'webm'],
  ['video/quicktime', 'mov'],
  ['application/pdf', 'pdf'],
  ['application/epub+zip', 'epub'],
  ['application/rtf', 'rtf'],
  ['application/msword', 'doc'],
  ['application/vnd.ms-excel', 'xls'],
  ['application/vnd.ms-powerpoint', 'ppt'],
  [`${OFFICE}.wordprocessingml.document`, 'docx'],
  [`${OFFICE}.spreadsheetml.sheet`, 'xlsx'],
  [`${OFFICE}.presentationml.presentation`, 'pptx'],
  ['application/vnd.oasis.opendocument.text', 'odt'],
  ['application/vnd.oasis.opendocument.spreadsheet', 'ods'],
  ['application/zip', 'zip'],
  ['application/gzip', 'gz'],
  ['application/x-tar', 'tar'],
  ['application/x-7z-compressed', '7z'],
  ['application/json', 'json'],
  ['application/xml', 'xml'],
  ['text/xml', 'xml'],
  ['text/csv', 'csv'],
  ['text/plain', 'txt'],
]);

const EXTENSIONS = new Set(BY_MEDIA_TYPE.values());
/** What servers say when they do not know better, and what they say for a CSV file. */
const VAGUE_TYPES = ['text/plain', 'application/zip', 'application/vnd.ms-excel'];

/** `start` is the file's first bytes. */
export function extensionOf(response: HttpResponse, start: Buffer): string {
  const type = mediaTypeOf(response);
  const declared = BY_MEDIA_TYPE.get(type);
  const inDisposition = /\.(\w+)["']?\s*(?:;|$)/.exec(response.headers.get('content-disposition') ?? '')?.[1];
  const named = [inDisposition?.toLowerCase(), extensionIn(response.url)].find((one) => one && EXTENSIONS.has(one));
  return signatureOf(start) ?? (VAGUE_TYPES.includes(type) ? named : declared) ?? named ?? declared ?? 'bin';
}

/** Whether an answer is a web page, such as a login form or an error page, in the place of the file that was asked for. */
export function isPageInstead(url: string, response: HttpResponse, start: Buffer): boolean {
  const text = start.toString('utf8').trimStart();
  const isHtml =
    /^<(?:!doctype html|html|head|body|script)[\s>]/i.test(text) ||
    (mediaTypeOf(response) === 'text/html' && text.startsWith('<') && !/^<\?xml|^<svg|^<!doctype svg/i.test(text));
  const isAttachment = /^attachment/i.test(response.headers.get('content-disposition') ?? '');
  return isHtml && !isAttachment && !/^html?$/.test(extensionIn(url) ?? '');
}

function signatureOf(start: Buffer): string | undefined {
  const text = start.toString('latin1');
  return SIGNATURES.find(([signature]) => signature.test(text))?.[1];
}

function mediaTypeOf({ headers }: HttpResponse): string {
  return (headers.get('content-type') ?? '').replace(/;.*/s, '').trim().toLowerCase();
}

function extensionIn(url: string): string | undefined {
  const extension = /\.(\w+)$/.exec(URL.parse(url)?.pathname ?? '')?.[1];
  return extension?.toLowerCase().replace(/^jpeg$/, 'jpg');
}

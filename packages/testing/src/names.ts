import { isUtf8 } from 'node:buffer';
import { unescape as decodePercents } from 'node:querystring';
import { UsageError } from '@crawlee-poet/core';

const LONGEST = 60;
/** Windows keeps these for devices, and a search for fixtures skips node_modules. */
const RESERVED = /^(con|prn|aux|nul|com\d|lpt\d|node_modules)$/i;

/** The first that fits a content type. Scripts get .txt, so that nothing takes a site's code for the project's. */
const ENDINGS = ['html', 'json', 'svg', 'xml', 'csv', 'pdf', 'png', 'jpeg', 'gif', 'webp'];

/** Any text as one part of a path that every system accepts, and that leads nowhere else. */
export function safeName(text: string, otherwise: string): string {
  const words = text.normalize('NFKD').replace(/\p{M}/gu, '').match(/\w+/g) ?? [];
  const name = words.join('-').slice(0, LONGEST).replace(/-$/, '') || otherwise;
  return RESERVED.test(name) ? `${name}_` : name;
}

export function checkName(name: string): void {
  if (name && safeName(name, '') === name) return;
  throw new UsageError(
    `A fixture's name is up to ${LONGEST} ASCII letters, digits, "_" and "-". Try "${safeName(name, 'example')}".`,
  );
}

/** The last part of the path that says something, else the host. */
export function nameAfter(address: string): string {
  const { pathname, hostname } = new URL(address);
  const parts = pathname.split('/').map((part) => safeName(decodePercents(part).replace(/\.[a-z]{3,5}$/i, ''), ''));
  return (parts.findLast((part) => part && part !== 'index') ?? safeName(hostname, 'page')).toLowerCase();
}

export function endingFor(headers: readonly [string, string][], body: Buffer): string {
  const [type = ''] =
    headers
      .find(([name]) => name === 'content-type')?.[1]
      .toLowerCase()
      .split(';') ?? [];
  const ending = ENDINGS.find((one) => type.split(/[/+]/).includes(one) || type.includes(`x${one}`));
  if (ending) return ending;
  if (/^\s*<(!doctype )?html/i.test(body.toString('latin1', 0, 256))) return 'html';
  return type.startsWith('text/') || (isUtf8(body) && !body.includes(0)) ? 'txt' : 'bin';
}

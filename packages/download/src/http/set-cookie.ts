import { domainToASCII } from 'node:url';
import { getDomain } from 'tldts';
import { Cookie, defaultPath, parseDate } from 'tough-cookie';
import { hostOf } from './addresses.ts';
import { nameIn, toText, trimmed } from './cookie-text.ts';

// The limits of RFC 6265bis, which Chromium applies.
const MAX_PAIR_BYTES = 4096;
const MAX_ATTRIBUTE_BYTES = 1024;
const MAX_LIFE_MS = 400 * 86_400_000;

/**
 * Reads one `Set-Cookie` line as Chromium does, and gives nothing for one that it rejects. `serverDate` is the response's
 * `Date` header. tough-cookie's own reading keeps a cookie alive for as long as it is used, whatever its `Max-Age`.
 */
export function parseSetCookie(line: string, url: URL, serverDate: string | null): Cookie | undefined {
  const [[key, value] = ['', ''], ...rest] = line.split(';').map((part, index) => split(part, index === 0));
  if (/[^\t -~\x80-\uffff]/.test(line) || (key + value).includes('\t')) return undefined;
  if ((!key && (!value || value.includes('='))) || key.length + value.length > MAX_PAIR_BYTES) return undefined;
  const attributes = new Map(
    rest.filter(([, text]) => text.length <= MAX_ATTRIBUTE_BYTES).map(([name, text]) => [name.toLowerCase(), text]),
  );
  const scope = scopeOf(attributes.get('domain'), hostOf(url));
  if (!scope) return undefined;
  const path = attributes.get('path');
  const priority = attributes.get('priority');
  const cookie = new Cookie({
    key: toText(key),
    value: toText(value),
    ...scope,
    path: path?.startsWith('/') ? path : defaultPath(url.pathname),
    expires: expiryOf(attributes, serverDate),
    secure: attributes.has('secure'),
    httpOnly: attributes.has('httponly'),
    sameSite: /^(strict|lax|none)$/i.exec(attributes.get('samesite') ?? '')?.[0].toLowerCase(),
    extensions: priority ? [`Priority=${priority}`] : null,
  });
  const needsSecure = cookie.sameSite === 'none' || attributes.has('partitioned');
  if (cookie.secure ? !isSecure(url) : needsSecure) return undefined;
  return keepsPromiseOfName(cookie, path) ? cookie : undefined;
}

/** Browsers trust loopback as they trust HTTPS. */
export function isSecure({ protocol, hostname }: URL): boolean {
  return protocol === 'https:' || /^(127(\.\d+){3}|\[::1\]|(.+\.)?localhost\.?)$/.test(hostname);
}

/** The domain that a host's cookies may be shared in. An IP address or a public suffix shares with no other host. */
export function siteOf(host: string): string {
  return getDomain(host, { allowPrivateDomains: true }) ?? host;
}

/** Without `=`, a cookie is all value, and an attribute is all name. */
function split(part: string, isCookie: boolean): [name: string, value: string] {
  if (part.includes('=')) return [nameIn(part), trimmed(part.slice(part.indexOf('=') + 1))];
  return isCookie ? ['', trimmed(part)] : [trimmed(part), ''];
}

function scopeOf(attribute: string | undefined, host: string): { domain: string; hostOnly: boolean } | undefined {
  if (!attribute) return { domain: host, hostOnly: true };
  const domain = domainToASCII(attribute.replace(/^\./, '')).replace(/^\[|\]$/g, '');
  const site = getDomain(host, { allowPrivateDomains: true });
  if (!site) return domain === host ? { domain, hostOnly: true } : undefined;
  const isWithin = (inner: string, outer: string) => `.${inner}`.endsWith(`.${outer}`);
  return isWithin(host, domain) && isWithin(domain, site) ? { domain, hostOnly: false } : undefined;
}

/** `Expires` is read against the server's own clock, which may differ from ours. */
function expiryOf(attributes: Map<string, string>, serverDate: string | null): Date | 'Infinity' {
  const now = Date.now();
  const after = (ms: number) => new Date(ms > 0 ? now + Math.min(ms, MAX_LIFE_MS) : 0);
  const maxAge = attributes.get('max-age') ?? '';
  if (/^[+-]?\d+$/.test(maxAge)) return after(Number(maxAge) * 1000);
  const expires = parseDate(attributes.get('expires'));
  return expires ? after(expires.getTime() - (parseDate(serverDate)?.getTime() ?? now)) : 'Infinity';
}

/** `__Secure-`, `__Host-` and `__Http-` tell a server how a cookie was set, so one that was not set so is rejected. */
function keepsPromiseOfName({ key, value, secure, httpOnly, hostOnly }: Cookie, path: string | undefined): boolean {
  const name = (key || value).toLowerCase();
  if (!/^__(secure|host|http)-/.test(name)) return true;
  if (!key || !secure || (/^__(host-)?http-/.test(name) && !httpOnly)) return false;
  return !name.startsWith('__host-') || (!!hostOnly && path === '/');
}

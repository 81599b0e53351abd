import { isIPv4 } from 'node:net';
import { printable, UsageError } from '@crawlee-poet/core';
import { parse } from 'tldts';

/** Endings that are no public suffix, but that hosts on private networks and in examples have. */
const PRIVATE_NAME = /(^|\.)localhost$|\.(local|internal|lan|test|example|invalid)$/;
const BARE = /^(?:\/\/)?(\[[\da-f:.]+\]|[^\s/?#:@,;|"]+)(?::(\d+))?(?:[/?#]|$)/i;

export function hasScheme(text: string): boolean {
  return /^https?:\/\//i.test(text);
}

/**
 * The URL that someone means by this text, if it is a web address. With no scheme it gets https, or http where a
 * certificate is unlikely: at an IP address, on localhost, or on a port other than 443 and 8443.
 */
export function toUrl(text: string): string | undefined {
  if (hasScheme(text))
    return /[\t\n]|^\w+:\/\/[^/?#]*[,;|"][^/?#@]*([/?#]|$)/.test(text) || !URL.parse(text) ? undefined : text;
  const [, name, port] = BARE.exec(text) ?? [];
  if (!name) return undefined;
  const host = name.toLowerCase();
  const isLocal = isIPv4(host) || host.startsWith('[') || /(^|\.)localhost$/.test(host);
  // A time such as 10:30 and a file name such as prices.csv are no hosts.
  const isNamed = port ? /\p{L}/u.test(host) : PRIVATE_NAME.test(host) || isPublicName(host);
  if (!isLocal && !isNamed) return undefined;
  const isSecure = port ? port === '443' || port === '8443' : !isLocal;
  return toUrl(`${isSecure ? 'https' : 'http'}://${text.replace(/^\/\//, '')}`);
}

function isPublicName(host: string): boolean {
  return host.includes('.') && !!parse(host).isIcann;
}

/** Text from a user's list, fit to be quoted in a message. It may be a URL with a password and no scheme. */
export function excerpt(text: string): string {
  const shown = printable(
    text.replace(/^([^\s/:@]+):(?!\/\/)\S+@/, (all, user) => (user === 'mailto' ? all : `${user}:***@`)),
  );
  return `"${shown.length > 80 ? `${shown.slice(0, 79)}…` : shown}"`.replaceAll('\n', ' ');
}

/** The value of `--url`. */
export function urlFromFlag(text: string): string {
  const url = toUrl(text.trim());
  if (url) return url;
  throw new UsageError(
    `--url ${excerpt(text)} is not a web address. It must begin with http:// or https://, or a host name.`,
  );
}

import { lookup } from 'node:dns/promises';
import { isIP, type LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';

/** Gives the IP addresses of a host name. */
export type ResolveHost = (hostname: string) => readonly string[] | Promise<readonly string[]>;

/** The code of the error that a connection to a refused address ends with. */
export const PRIVATE_ADDRESS = 'ERR_PRIVATE_ADDRESS';

/** IPv6 ranges whose addresses stand for an IPv4 address, and the byte at which that begins. */
const IPV4_INSIDE: [range: string, offset: number][] = [
  ['::ffff:0:0/96', 12], // mapped
  ['64:ff9b::/96', 12], // NAT64
  ['2002::/16', 2], // 6to4
];

/** Whether an IP address is one of the open internet: not loopback, private, link-local, multicast or reserved. */
export function isPublicAddress(text: string): boolean {
  if (!ipaddr.isValid(text)) return false;
  const address = ipaddr.parse(text);
  if (address.kind() === 'ipv4') return address.range() === 'unicast';
  const isIn = (range: string) => address.match(ipaddr.parseCIDR(range));
  const offset = IPV4_INSIDE.find(([range]) => isIn(range))?.[1];
  if (offset)
    return isPublicAddress(
      address
        .toByteArray()
        .slice(offset, offset + 4)
        .join('.'),
    );
  return isIn('2000::/3') && address.range() === 'unicast';
}

/** A URL's host as sockets and cookie jars take it: an IPv6 address has no brackets. */
export function hostOf({ hostname }: URL): string {
  return hostname.startsWith('[') ? hostname.slice(1, -1) : hostname;
}

/** At least one address, or an error with the code that the system's resolver would give. */
export async function addressesOf(hostname: string, resolve: ResolveHost = askSystem): Promise<readonly string[]> {
  const literal = hostname.replace(/^\[|\]$/g, '');
  const addresses = isIP(literal) ? [literal] : [(await resolve(hostname)) ?? []].flat();
  if (addresses.length) return addresses;
  throw Object.assign(new Error(`no address was found for ${hostname}`), { code: 'ENOTFOUND' });
}

async function askSystem(hostname: string): Promise<string[]> {
  return (await lookup(hostname, { all: true })).map(({ address }) => address);
}

/**
 * A socket's `lookup` that checks the addresses actually connected to, so DNS cannot change between the check and the
 * connection.
 */
export function socketLookup(resolve: ResolveHost | undefined, publicOnly: boolean): LookupFunction {
  const find = async (hostname: string) => {
    const usable = (await addressesOf(hostname, resolve)).filter((address) => !publicOnly || isPublicAddress(address));
    if (usable.length) return usable.map((address) => ({ address, family: isIP(address) }));
    throw Object.assign(new Error(`${hostname} has no public address`), { code: PRIVATE_ADDRESS });
  };
  return (hostname, { all }, callback) => {
    find(hostname).then(
      (found) => (all ? callback(null, found) : callback(null, found[0]?.address ?? '', found[0]?.family)),
      (error) => callback(error, ''),
    );
  };
}

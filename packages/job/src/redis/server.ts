import { isIP } from 'node:net';
import { messageOf } from '@crawlee-poet/core';
import type { RedisOptions } from 'ioredis';
import { JobRefusedError } from '../job.ts';

export interface Server {
  /** For messages: it has no login. */
  label: string;
  options: RedisOptions;
}

const OLDEST_VERSION = 6.2;

/** A URL that cannot be read is not shown, since there is no telling which part of it is the password. */
export function parseServer(text: string): Server {
  try {
    const url = new URL(text);
    const path = /^\/?(\d*)$/.exec(url.pathname);
    if (!/^rediss?:$/.test(url.protocol) || !url.hostname || !path || url.search || url.hash) throw new TypeError();
    const host = url.hostname.replace(/^\[|\]$/g, '');
    const options = {
      host,
      port: Number(url.port || 6379),
      db: Number(path[1]),
      username: decodeURIComponent(url.username) || undefined,
      password: decodeURIComponent(url.password) || undefined,
      // Hosted servers tell their customers apart by this name.
      tls: url.protocol === 'rediss:' ? { servername: isIP(host) ? undefined : host } : undefined,
    };
    return { label: `${url.protocol}//${url.host}${options.db ? url.pathname : ''}`, options };
  } catch {
    throw new JobRefusedError(
      'The Redis URL must look like redis://user:password@host:6379/0, or begin with rediss:// for TLS. ' +
        'In a password, write characters such as / # ? % as %2F %23 %3F %25.',
    );
  }
}

const REASONS: [sign: RegExp, reason: string][] = [
  [/WRONGPASS|invalid password/, 'the user name or password is wrong'],
  [/NOAUTH/, 'it needs a password, as in redis://:password@host'],
  [/ECONNREFUSED/, 'nothing listens at that address'],
  [/ENOTFOUND|EAI_AGAIN/, 'there is no host of that name'],
  [/DB index/, 'it has no database of that number'],
  [
    /SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)/,
    "its certificate is not trusted. Name the issuer's file in NODE_EXTRA_CA_CERTS",
  ],
  [/Protocol error/, 'what answers there is not Redis'],
  [/ETIMEDOUT/, 'it does not answer. Check the address, and whether it takes redis:// or rediss:// (TLS)'],
  [
    /ECONNRESET|EPIPE|ERR_SSL|Connection is closed/,
    'it closed the connection. Check whether it takes redis:// or rediss:// (TLS)',
  ],
  [/\bOOM\b/, 'it is out of memory. Raise its maxmemory, then start the workers again'],
  [/\bBUSY\b/, 'it is busy with a script'],
  [/\bLOADING\b/, 'it is still loading its data'],
  [/\bMISCONF\b/, 'it cannot write to its disk'],
  [/\bREADONLY\b/, 'it is a read-only replica'],
  [/\b(MOVED|CROSSSLOT|CLUSTERDOWN)\b/, 'it is a Redis Cluster, and a job needs a single server'],
];

/** Why Redis could not be used, in words for the middle of a sentence. */
export function redisReason(error: unknown, { options: { password } }: Server): string {
  const message = messageOf(error);
  const known = REASONS.find(([sign]) => sign.test(`${Object(error).code} ${message}`));
  // A server may quote the command that it refuses, and that may be the login.
  return known?.[1] ?? (password ? message.replaceAll(password, '***') : message).replace(/\.$/, '');
}

/** Refuses a server that is too old, and lists the ways in which its settings could lose a job. */
export function risksOf(info: string, { label }: Server): string[] {
  const field = (name: string) => new RegExp(`^${name}:(.*?)\\r?$`, 'm').exec(info)?.[1];
  const version = field('redis_version');
  if (version && Number.parseFloat(version) < OLDEST_VERSION) {
    throw new JobRefusedError(`Redis at ${label} is version ${version}. A job needs ${OLDEST_VERSION} or later.`);
  }
  const policy = field('maxmemory_policy');
  if (policy === 'noeviction') return [];
  return [
    policy
      ? `Redis at ${label} has the eviction policy ${policy}, so it may drop parts of the job when its memory is full. Set maxmemory-policy to noeviction.`
      : `Redis at ${label} does not tell its eviction policy. Make sure that maxmemory-policy is noeviction.`,
  ];
}

import { UsageError } from '@crawlee-poet/core';

/** Where in Postgres the items go, from `postgres://user:password@host:5432/shop?table=prices&key=url`. */
export interface PostgresAddress {
  /** With no password, and no options but the table. */
  name: string;
  /** The URL for the driver. It may hold a password. */
  connectionString: string;
  /** The URL as it was given, with `***` for each password. */
  shown: string;
  schema: string | undefined;
  table: string;
  key: string[];
}

/** `new URL()` refuses the form with a user and no host, which libpq has for sockets. */
const SERVER = /^(postgres(?:ql)?:\/\/)(?:([^/?#]*)@)?((?:\[[^\]]*\]|[^/?#@:]*)(?::\d+)?)(\/[^?#@]*)?(?:\?([^#]*))?$/i;
/** Postgres cuts longer names short. */
export const MAX_NAME_BYTES = 63;

export function isPostgresUrl(text: string): boolean {
  return /^postgres(ql)?:/i.test(text);
}

export function parsePostgresUrl(url: string): PostgresAddress {
  const [, scheme, login, host = '', database = '', query = ''] = SERVER.exec(url) ?? [];
  const options = query.split('&').filter(Boolean);
  // The URL is never quoted: where it cannot be read, any part of it may be a password.
  if (!scheme || options.some((option) => !/^\w+=/.test(option))) {
    throw new UsageError(
      'The Postgres URL cannot be read. Write it as postgres://user:password@host:5432/database?table=items, with any /, ? or # in the password percent-encoded.',
    );
  }
  const values = new URLSearchParams(query);
  const named = values.get('table') ?? 'items';
  const dot = named.indexOf('.');
  const [schema, table] = dot < 0 ? [undefined, named] : [named.slice(0, dot), named.slice(dot + 1)];
  for (const part of [schema ?? table, table]) {
    if (!part || part.includes('\0') || Buffer.byteLength(part) > MAX_NAME_BYTES)
      throw new UsageError(`"${named}" cannot name a Postgres table. A name has 1 to ${MAX_NAME_BYTES} bytes.`);
  }
  const key = [...new Set(values.getAll('key').flatMap((names) => names.split(',').map((name) => name.trim())))];
  if (key.includes(''))
    throw new UsageError('The key in the Postgres URL must name fields, as in key=url or key=sku,size.');
  const written = (user: string | undefined, rest: string[]) =>
    `${scheme.toLowerCase()}${user === undefined ? '' : `${user}@`}${host}${database}${rest.length ? `?${rest.join('&')}` : ''}`;
  return {
    name: written(
      undefined,
      options.filter((option) => /^(table|host|port)=/.test(option)),
    ),
    connectionString: written(
      login,
      options.filter((option) => !/^(table|key)=/.test(option)),
    ),
    shown: written(
      login?.replace(/:.*/s, ':***'),
      options.map((option) => option.replace(/^(\w*password=).*/is, '$1***')),
    ),
    schema,
    table,
    key,
  };
}

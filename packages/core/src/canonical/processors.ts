import { unescape as unescapeQuery } from 'node:querystring';
import { UsageError } from '../errors.ts';

/**
 * Takes a rule's `args` once, as the rule loads, and throws if they are wrong. The function that it returns gets a URL,
 * and changes that, or returns another as a `URL` or a string.
 */
// biome-ignore lint/suspicious/noExplicitAny: a processor says for itself which arguments it expects
export type UrlProcessor = (args: any[]) => (url: URL) => unknown;

/**
 * Never changes its argument. If there is nothing to rewrite it returns the same object, which saves most links a copy.
 */
export type Rewrite = (url: URL) => URL;

export const BUILT_IN: Readonly<Record<string, (args: unknown[]) => Rewrite>> = {
  queryRemoval(args) {
    const names = namesIn(args);
    return (url) => withParameters(url, (name) => !names.has(name));
  },

  queryRemovalExcept(args) {
    const names = namesIn(args);
    return (url) => withParameters(url, (name) => names.has(name));
  },

  subpathRemoval(args) {
    const positions = new Set(checked(args, Number.isInteger, 'positions in the path, as whole numbers'));
    return (url) => {
      const kept = url.pathname
        .split('/')
        .slice(1)
        .filter((_, position) => !positions.has(position));
      return changed(url, 'pathname', `/${kept.join('/')}`);
    };
  },

  normalizer(args) {
    checked(args, () => false, 'no arguments');
    return (url) => {
      const bare = changed(url, 'hostname', url.hostname.replace(/^www\d*\.(?=.)/, ''));
      return changed(bare, 'pathname', url.pathname.replace(/(?<!\/)\/+$/, '') || '/');
    };
  },
};

/** A user's processor gets a copy of the URL, so that it cannot change the one that is fetched. */
export function ownRewrite(name: string, processor: UrlProcessor, args: unknown[]): Rewrite {
  const process = processor(args);
  if (typeof process !== 'function') throw new UsageError('must return a function, as in (args) => (url) => url');
  return (url) => {
    const copy = new URL(url);
    const result = process(copy) ?? copy;
    const parsed = URL.parse(String(result));
    if (parsed) return parsed;
    throw new UsageError(`The URL processor "${name}" returned "${String(result)}", which is not an absolute URL.`);
  };
}

/** The decoded name of one `name=value` of a query. Its accents are composed, as those of a rule's names are. */
export function parameterName(parameter: string): string {
  const end = parameter.indexOf('=');
  const name = end < 0 ? parameter : parameter.slice(0, end);
  return /[%+]/.test(name) ? unescapeQuery(name.replaceAll('+', ' ')).normalize() : name;
}

/** Edits the query as text, because `URLSearchParams` would re-encode the other parameters. */
function withParameters(url: URL, keeps: (name: string) => boolean): URL {
  if (!url.search) return url;
  const parameters = url.search.slice(1).split('&');
  const kept = parameters.filter((parameter) => keeps(parameterName(parameter)));
  return kept.length === parameters.length ? url : changed(url, 'search', kept.length ? `?${kept.join('&')}` : '');
}

function changed(url: URL, part: 'hostname' | 'pathname' | 'search', value: string): URL {
  return url[part] === value ? url : Object.assign(new URL(url), { [part]: value });
}

function namesIn(args: unknown[]): Set<string> {
  const names = checked(args, (name) => typeof name === 'string', 'names of parameters, as strings');
  return new Set(names.map((name) => String(name).normalize()));
}

function checked(args: unknown[], isRight: (arg: unknown) => boolean, expected: string): unknown[] {
  const wrong = args.findIndex((arg) => !isRight(arg));
  if (wrong >= 0) throw new UsageError(`takes ${expected}, but got ${JSON.stringify(args[wrong])}`);
  return args;
}

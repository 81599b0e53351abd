import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';

/** RFC 9309 asks that at least 500 KiB be read. */
const READ_BYTES = 512 * 1024;

interface Parsed {
  isAllowed(url: string, agent: string): boolean | undefined;
  getCrawlDelay(agent: string): number | undefined;
}

/** What one robots.txt says to one agent. */
export class RobotsFile {
  /** As written, so they may be relative. */
  readonly sitemaps: string[] = [];
  /** In seconds. */
  readonly crawlDelay: number = 0;
  readonly #parsed: Parsed | undefined;

  constructor(
    private readonly origin: string,
    private readonly agent: string,
    body?: Buffer,
  ) {
    // Only the lines of groups go to robots-parser, where any other line would end a run of User-agent lines.
    const groups: string[] = [];
    for (const [key, value] of body ? recordsIn(body) : []) {
      if (key === 'sitemap' && value) this.sitemaps.push(Buffer.from(value, 'latin1').toString());
      else if (key === 'allow' || key === 'disallow')
        groups.push(...comparablePatterns(value).map((pattern) => `${key}:${pattern}`));
      else if (key === 'user-agent') groups.push(`${key}:${/^[\w-]+/.exec(value)?.[0] ?? value}`);
      else if (key === 'crawl-delay') groups.push(`${key}:${value}`);
    }
    if (!groups.length) return;
    const parse: (url: string, text: string) => Parsed = createRequire(import.meta.url)('robots-parser');
    this.#parsed = parse(origin, groups.join('\n'));
    this.crawlDelay = this.#parsed.getCrawlDelay(agent) ?? 0;
  }

  allows({ pathname, search }: URL): boolean {
    if (!this.#parsed) return true;
    return this.#parsed.isAllowed(this.origin + withPlainQuery(comparable(pathname + search)), this.agent) !== false;
  }
}

/** Values have one character for each byte, since a rule is matched by its bytes whatever their encoding. */
function* recordsIn(body: Buffer): Generator<[key: string, value: string]> {
  const lines = body.toString('latin1', 0, READ_BYTES).split(/[\r\n]+/);
  // Half a rule would match more than the whole one.
  if (body.length > READ_BYTES) lines.pop();
  for (const line of lines) {
    const [, key, value = ''] = /^(?:\xef\xbb\xbf|\xc2\xa0|\s)*([\w-]+)\s*:([^#]*)/.exec(line) ?? [];
    if (key) yield [key.toLowerCase(), trimBytes(value)];
  }
}

/** In UTF-8 the byte A0 may be the end of a letter, such as `à`, and not a space. */
function trimBytes(value: string): string {
  const bytes = Buffer.from(value, 'latin1');
  return isUtf8(bytes) ? Buffer.from(bytes.toString().trim()).toString('latin1') : value.trim();
}

/** One spelling for each path, as in RFC 9309, 2.2.2: needless escapes undone, and special characters escaped. */
function comparable(path: string): string {
  return path.replace(/%[\da-f]{2}|[^\w.~:/?@!&()+,;=%-]/giu, (text) => {
    if (text[0] !== '%') return Buffer.from(text, 'latin1').toString('hex').toUpperCase().replace(/../g, '%$&');
    const character = String.fromCharCode(Number.parseInt(text.slice(1), 16));
    return /[\w.~-]/.test(character) ? character : text.toUpperCase();
  });
}

/** These separate nothing in a query, so there they mean the same whether or not they are escaped. */
function unescapeInQuery(text: string): string {
  return text.replace(/%(?:3A|2F|3F|40|21|28|29|2C)/g, decodeURIComponent);
}

function withPlainQuery(path: string): string {
  return path.replace(/\?.*/s, unescapeInQuery);
}

/** What follows a `*` may be in the path or in the query, so a rule such as `/*%2F` needs a form for each. */
function comparablePatterns(rule: string): string[] {
  const end = rule.endsWith('$') ? '$' : '';
  const pattern = withPlainQuery((end ? rule.slice(0, -1) : rule).split(/\*+/).map(comparable).join('*') + end);
  const star = pattern.indexOf('*');
  const rest = pattern.slice(star);
  if (star < 0 || pattern.includes('?') || unescapeInQuery(rest) === rest) return [pattern];
  return [pattern, `${pattern.slice(0, star)}*?${unescapeInQuery(rest)}`];
}

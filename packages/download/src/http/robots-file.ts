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
      if (key === 'sitemap' && value) this.sitemaps.push(value);
      else if (key === 'allow' || key === 'disallow') groups.push(`${key}:${comparablePattern(value)}`);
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
    return this.#parsed.isAllowed(this.origin + comparable(pathname + search), this.agent) !== false;
  }
}

function* recordsIn(body: Buffer): Generator<[key: string, value: string]> {
  const lines = body.toString('utf8', 0, READ_BYTES).split(/[\r\n]+/);
  // Half a rule would match more than the whole one.
  if (body.length > READ_BYTES) lines.pop();
  for (const line of lines) {
    const [, key, value = ''] = /^\s*([\w-]+)\s*:([^#]*)/.exec(line) ?? [];
    if (key) yield [key.toLowerCase(), value.trim()];
  }
}

/** One spelling for each path, as in RFC 9309, 2.2.2: needless escapes undone, and special characters escaped. */
function comparable(path: string): string {
  return path.replace(/%[\da-f]{2}|[^\w.~:/?@!&()+,;=%-]/giu, (text) => {
    if (text[0] !== '%') return Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&');
    const character = String.fromCharCode(Number.parseInt(text.slice(1), 16));
    return /[\w.~-]/.test(character) ? character : text.toUpperCase();
  });
}

function comparablePattern(pattern: string): string {
  const end = pattern.endsWith('$') ? '$' : '';
  return (end ? pattern.slice(0, -1) : pattern).split(/\*+/).map(comparable).join('*') + end;
}

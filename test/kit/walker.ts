import { HttpResponse, handler, type Settings, Spider } from 'crawlee-poet';
import { type Crawled, crawled } from './crawl.ts';

/** Follows every link, and gives each page's URL and text. */
export class Walker extends Spider {
  @handler *parse(response: HttpResponse) {
    yield { url: response.url, text: response.text };
    yield* this.followAll(response.css('a'), 'parse');
  }
}

export interface Walked extends Crawled {
  /** Of the pages that were read, sorted. */
  paths: string[];
  texts: string[];
  /** `cause × tries` for each failure, sorted. */
  causes: string[];
}

export async function walk(urls: string | string[], settings: Settings = {}, spider = Walker): Promise<Walked> {
  const result = await crawled(spider, { urls: [urls].flat(), settings });
  return {
    ...result,
    paths: result.items.map(({ url }) => new URL(url).pathname).sort(),
    texts: result.items.map(({ text }) => text).sort(),
    causes: result.failures.map(({ cause, attempts }) => `${cause} × ${attempts}`).sort(),
  };
}

export const links = (...hrefs: string[]): string => hrefs.map((href) => `<a href="${href}">x</a>`).join('');

export const redirect = (location: string, status = 302, headers: Record<string, string> = {}) => ({
  status,
  headers: { location, ...headers },
});

/** A resolver that sends every name to the tests' own servers. */
export const toLoopback = (): string[] => ['127.0.0.1'];

/** A loopback server's URL under a host name, for use with `toLoopback`. */
export const named = (site: { url: string }, name: string): string => site.url.replace('127.0.0.1', name);

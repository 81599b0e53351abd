import {
  type BrowserResponse,
  type FollowOptions,
  handler,
  type RenderOptions,
  rendered,
  type Settings,
  Spider,
} from 'crawlee-poet';
import { type Crawled, crawled } from './crawl.ts';

export type Visit = [url: string, options?: RenderOptions, follow?: FollowOptions];

interface Rendered extends Crawled {
  texts: Record<string, string>;
  faults: Record<string, string>;
}

/** Renders each URL, and gives the text of each page's `<main>` by the URL's path. */
export async function render(visits: Visit[], settings: Settings = {}): Promise<Rendered> {
  class Pages extends Spider {
    *start() {
      for (const [index, [url, , follow]] of visits.entries()) yield this.follow(url, `page${index}` as never, follow);
    }
  }
  for (const [index, [url, options = {}]] of visits.entries()) {
    const value = (page: BrowserResponse) => ({ url, at: page.url, text: page.css('main').text() ?? page.status });
    Object.defineProperty(Pages.prototype, `page${index}`, { value });
    handler(rendered(options))(Pages.prototype, `page${index}`, { value });
  }
  const result = await crawled(Pages, { settings: { maxRetries: 0, ...settings } });
  const pathOf = (url: string) => url.replace(/^http:\/\/[^/]+/, '');
  return {
    ...result,
    texts: Object.fromEntries(result.items.map(({ url, text }) => [pathOf(url), text])),
    faults: Object.fromEntries(
      result.failures.map(({ request, cause, message }) => [pathOf(request.url), `${cause}: ${message}`]),
    ),
  };
}

/** A page whose script can `say(text)` into its `<main>`, and `get(url)`. */
export const app = (script: string, html = ''): string =>
  `<main></main>${html}<script>const say = (text) => document.querySelector('main').append(text + ' ');
const get = (url, init) => fetch(url, init).then((answer) => answer.text()); ${script}</script>`;

import { HttpResponse, handler, type Settings, Spider } from 'crawlee-poet';
import { type Crawled, crawled } from './crawl.ts';
import { type Hit, type Site, serve } from './server.ts';

export interface Club extends Site {
  /** The `who` of each login. A session's cookie is its place in this list. */
  logins: string[];
  /** The session of each request that was not a login. */
  visitors(): (number | undefined)[];
}

export const visitorOf = ({ headers }: Hit): number | undefined =>
  headers.cookie === undefined ? undefined : Number(/^id=(\d+)$/.exec(headers.cookie)?.[1]);

/** `/login?who=ann` starts a session. Other pages say `ann`, or `stranger` once it has made `life` requests. */
export async function serveClub(life = Infinity, routes: Parameters<typeof serve>[0] = {}): Promise<Club> {
  const logins: string[] = [];
  const served: number[] = [];
  const site = await serve({
    '/login': ({ path, body }) => {
      const who = new URLSearchParams(path.split('?')[1] ?? body).get('who') ?? 'member';
      return { headers: { 'set-cookie': `id=${logins.push(who) - 1}` }, body: who };
    },
    '*': (hit) => {
      const id = visitorOf(hit);
      if (id === undefined) return 'stranger';
      served[id] = (served[id] ?? 0) + 1;
      return served[id] <= life ? logins[id] : 'stranger';
    },
    ...routes,
  });
  const visitors = () => site.hits.filter(({ path }) => !path.startsWith('/login')).map(visitorOf);
  return { ...site, logins, visitors };
}

/** Sessions for every request, made at `/login` and checked. */
export const MEMBERS = {
  sessions: true,
  sessionParams: { url: '/login' },
  sessionChecker: ({ text }) => !text.includes('stranger'),
} satisfies Settings;

export const pagesOf = ({ url }: Site, count: number): string[] =>
  Array.from({ length: count }, (_, index) => `${url}/${index}`);

/** Crawls requests that each have their own `session` option, and the links on their pages. */
export function crawledWith(
  requests: [url: string, session?: NonNullable<Parameters<Spider['follow']>[2]>['session']][],
  settings: Settings = {},
  job?: string,
): Promise<Crawled> {
  class Chosen extends Spider {
    override start() {
      return requests.map(([url, session]) => this.follow(url, 'parse', { session }));
    }

    @handler *parse(response: HttpResponse) {
      yield { url: response.url, text: response.text };
      yield* this.followAll(response.css('a'), 'parse');
    }
  }
  return crawled(Chosen, { settings, ...(job && { job }) });
}

export const textsOf = ({ items }: Crawled): string[] => items.map(({ text }) => text).sort();

import {
  type BrowserResponse,
  HttpRequest,
  type HttpResponse,
  joinUrl,
  parseJson,
  Stats,
  stringifyJson,
} from '@crawlee-poet/core';
import { referrerOf } from '@crawlee-poet/download';
import { foundIn, INCIDENTS, type Lease, noteIncident, type Outcome } from '@crawlee-poet/job';
import type { FileResult, Files, FileVisit } from '../files/files.ts';
import { filesAt, picturesIn, type Reference } from '../files/references.ts';
import { NAMED } from '../files/warnings.ts';
import { loginFor } from '../requests/requests.ts';
import type { Settings } from '../settings/settings.ts';
import { outcomeOf } from './outcome.ts';
import type { CrawlScope } from './scope.ts';

/** How many files one page fetches at once. The limits of each host apply too. */
const AT_ONCE = 8;
/** Without a compression, a file can be written as it arrives. */
const HEADERS = { accept: '*/*', 'accept-encoding': 'identity' };

interface PageVisit {
  settings: Settings;
  lease: Lease;
  scope: CrawlScope;
  page: HttpResponse | BrowserResponse | undefined;
}

interface FileError {
  cause: string;
  url: string;
}

/**
 * Downloads the files that an outcome's items name, and writes into the items what became of each. It runs after the
 * attempt and outside its time limit, so no file can fail a page. The items keep the keys that they had without files.
 */
export async function withFiles(outcome: Outcome, files: Files, visit: PageVisit): Promise<Outcome> {
  if (outcome.kind !== 'done' && outcome.kind !== 'failed') return outcome;
  const read = foundIn(outcome).items.map((item) => {
    const data = parseJson(item.json);
    const references = referencesIn(data, visit);
    return { item, references, data: references.length ? data : undefined };
  });
  const waiting = read.flatMap(({ references }) => references).values();
  const fileVisit = toFileVisit(visit);
  const errors = new Map<Reference, FileError>();
  const work = async () => {
    for (const reference of waiting) {
      const request = requestFor(reference.url, visit);
      const result = request ? await files.get(request, fileVisit) : { error: 'malformed URL' };
      if ('error' in result) errors.set(reference, { cause: result.error, url: request?.url ?? reference.url });
      fillIn(reference, result);
    }
  };
  const ended = await Promise.allSettled(Array.from({ length: AT_ONCE }, work));
  for (const one of ended) if (one.status === 'rejected') throw one.reason;
  for (const { references } of read)
    count(
      references.map((one) => errors.get(one)),
      visit.scope.stats,
    );
  return { ...outcome, items: read.map(({ item, data }) => (data ? { ...item, json: stringifyJson(data) } : item)) };
}

function referencesIn(data: unknown, { settings, scope }: PageVisit): Reference[] {
  const named = settings.fileFields.flatMap((name) => {
    const references = filesAt(data, name);
    if (references.length) scope.stats.inc(NAMED + name, references.length);
    return references;
  });
  return [...new Set([...picturesIn(data), ...named])];
}

function requestFor(link: string, { page, lease }: PageVisit): HttpRequest | undefined {
  const url = URL.parse(page ? page.urljoin(link) : joinUrl(lease.request.url, link));
  if (!url) return undefined;
  url.hash = '';
  const authorization = url.username ? undefined : loginFor(url, lease.request);
  return new HttpRequest({ url, headers: { ...HEADERS, authorization } });
}

function toFileVisit({ settings, lease, scope, page }: PageVisit): FileVisit {
  return {
    signal: scope.signal,
    send: (request, sink) => scope.sendForFile(request, { sink, ...(page && { referrer: referrerOf(page) }) }),
    // A page that may not be sent twice, such as a login, says nothing about its files.
    judge: (error, attempts) =>
      outcomeOf(
        error,
        true,
        { ...lease, request: { ...lease.request, maxRetries: undefined }, attempts },
        settings,
        new Stats(),
      ),
  };
}

/** An item that was read from an earlier output may still have that crawl's result. */
function fillIn(reference: Reference, result: FileResult): void {
  const nothing = { path: undefined, sha256: undefined, error: undefined };
  Object.assign(reference, nothing, 'error' in result ? result : { path: result.path, sha256: result.sha256 });
}

/** `errors` has an entry for each file of one item. The item counts once for each cause. */
function count(errors: (FileError | undefined)[], stats: Stats): void {
  if (errors.includes(undefined)) stats.inc('files/items');
  const urlsByCause = new Map(errors.flatMap((error) => (error ? [[error.cause, error.url]] : [])));
  for (const [cause, url] of urlsByCause)
    noteIncident(stats, INCIDENTS.failedFile + cause, url.slice(0, 500).replaceAll(' ', '%20'));
}

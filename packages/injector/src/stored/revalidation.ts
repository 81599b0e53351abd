// Asking a site whether a cached response still holds, as in RFC 9111, section 4.3.
import { type HttpRequest, HttpResponse } from '@crawlee-poet/core';

const VALIDATORS = [
  ['etag', 'if-none-match'],
  ['last-modified', 'if-modified-since'],
] as const;
/** With one of these the spider asks a question of its own, and must get the site's answer. */
const OWN_CONDITIONS = ['if-none-match', 'if-modified-since', 'if-match', 'if-unmodified-since', 'if-range', 'range'];
/** These describe the cached body. Many servers put their defaults into a 304. */
const OF_THE_BODY = ['content-type', 'content-length', 'content-encoding', 'content-range', 'transfer-encoding'];

export function canRevalidate(request: HttpRequest, cached: HttpResponse): boolean {
  const isPlain = request.method === 'GET' && !OWN_CONDITIONS.some((name) => request.headers.has(name));
  return isPlain && cached.status === 200 && conditionsFor(cached).length > 0;
}

/** `send` downloads the request with these headers added. */
export async function revalidate(
  cached: HttpResponse,
  send: (headers?: [string, string][]) => Promise<HttpResponse>,
): Promise<{ response: HttpResponse; isReused: boolean }> {
  const answer = await send(conditionsFor(cached));
  // A 412 is no answer to these conditions, and comes from servers that cannot read them.
  if (answer.status !== 304 && answer.status !== 412) return { response: answer, isReused: false };
  if (answer.status === 412 || !isAbout(answer, cached)) return { response: await send(), isReused: false };
  const fresh = answer.headers.without(...OF_THE_BODY);
  const replaced = new Set(answer.headers.getAll('set-cookie').map(cookieName));
  const isKept = ([name, value]: [string, string]) =>
    name === 'set-cookie' ? !replaced.has(cookieName(value)) : !fresh.has(name);
  const headers = [...[...cached.headers].filter(isKept), ...fresh];
  const { url, body, encoding } = cached;
  return { response: new HttpResponse({ url, body, encoding, headers }), isReused: true };
}

function conditionsFor({ headers }: HttpResponse): [string, string][] {
  return VALIDATORS.flatMap(([name, condition]): [string, string][] => {
    const [value] = headers.getAll(name);
    return value ? [[condition, value]] : [];
  });
}

/** A redirect may lead to another page today, and the conditions go there too. */
function isAbout(answer: HttpResponse, cached: HttpResponse): boolean {
  // Servers that compress make a tag weak, or add a suffix, in one kind of answer and not in the other.
  const [now, before] = [answer, cached].map(({ headers }) =>
    headers.get('etag')?.replace(/^W\/|-(gzip|br)(?="$)/g, ''),
  );
  return answer.url === cached.url && (!now || !before || now === before);
}

function cookieName(line: string): string {
  return line.split('=', 1)[0]?.trim() ?? '';
}

import { request as send } from 'node:http';
import { connect, isIP, type LookupFunction } from 'node:net';
import { Duplex, type Readable } from 'node:stream';
import { connect as connectSecurely } from 'node:tls';
import type { HttpRequest } from '@crawlee/basic';

export const MAX_HEADER_SIZE: number = 256 * 1024;

export interface Answer {
  statusCode: number;
  headers: Record<string, string | string[] | undefined>;
  trailers: Record<string, string>;
  body: Readable;
  /** False if this response's head needed no repair. */
  isMalformed?: boolean;
}

/** Whether undici refused a response for its head. These errors mean another thing once the body has begun. */
export function isMalformedHead({ name }: Error): boolean {
  return name === 'HTTPParserError' || name === 'ResponseContentLengthMismatchError';
}

/**
 * One exchange with a server whose response heads browsers read and strict parsers do not. The connection is never
 * used again, so a misread length cannot spoil another answer.
 */
export function requestLeniently(url: URL, { method, headers, body, signal, dnsLookup }: HttpRequest): Promise<Answer> {
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const isSecure = url.protocol === 'https:';
  const address = { host, port: Number(url.port) || (isSecure ? 443 : 80), lookup: dnsLookup as LookupFunction };
  const socket = isSecure
    ? connectSecurely({ ...address, servername: isIP(host) ? undefined : host })
    : connect(address);
  let isMalformed = false;
  const repair = (head: string) => {
    const repaired = repairHead(head);
    isMalformed ||= repaired !== head;
    return repaired;
  };
  return new Promise<Answer>((resolve, reject) => {
    const options = {
      method,
      path: url.pathname + url.search,
      headers: { host: url.host, ...headers, connection: 'close' },
      signal,
      maxHeaderSize: MAX_HEADER_SIZE,
      createConnection: () => Duplex.from({ readable: withHeadsRepaired(socket, repair), writable: socket }),
    };
    send(options, (response) => {
      response.on('close', () => socket.destroy());
      resolve({
        statusCode: response.statusCode ?? 0,
        headers: response.headersDistinct,
        trailers: {},
        body: response,
        isMalformed,
      });
    })
      .on('error', reject)
      .end(body);
  }).catch((error: unknown) => {
    socket.destroy();
    throw error;
  });
}

async function* withHeadsRepaired(
  source: AsyncIterable<Buffer>,
  repair: (head: string) => string,
): AsyncIterable<Buffer> {
  let unread = '';
  let isInBody = false;
  for await (const chunk of source) {
    if (isInBody) {
      yield chunk;
      continue;
    }
    unread += chunk.toString('latin1');
    for (let end = headEnd(unread); end && !isInBody; end = headEnd(unread)) {
      // An interim response, such as 103, is followed by another head.
      isInBody = !/^\s*\S+ 1\d\d/.test(unread);
      yield Buffer.from(repair(unread.slice(0, end)), 'latin1');
      unread = unread.slice(end);
    }
    if (isInBody) yield Buffer.from(unread, 'latin1');
    else if (unread.length > MAX_HEADER_SIZE) throw new Error('the response has no end to its headers');
  }
}

function headEnd(text: string): number {
  const blank = /\n\r?\n/.exec(text);
  return blank ? blank.index + blank[0].length : 0;
}

const LENGTH = /^content-length:/i;

/** Folded lines are joined, and lines that are no header are left out. Lengths that disagree stay, and are refused. */
function repairHead(head: string): string {
  const [status, ...lines] = head
    .trim()
    .replace(/\r?\n[ \t]+/g, ' ')
    .split(/\r?\n/);
  const headers = lines.flatMap((line) => {
    const [, name, value = ''] = /^([\w!#$%&'*+.^`|~-]+)[ \t]*:(.*)$/s.exec(line) ?? [];
    return name && !/^transfer-encoding *: *identity *$/i.test(line)
      ? [`${name}:${value.replace(/[^\t -~\x80-\xff]/g, '')}`]
      : [];
  });
  const isChunked = headers.some((line) => /^transfer-encoding:.*chunked/i.test(line));
  const lengths = headers.map((line) => LENGTH.test(line) && line.replace(LENGTH, '').trim());
  const kept = headers.filter((_, at) => !lengths[at] || (!isChunked && lengths.indexOf(lengths[at]) === at));
  return `${[status, ...kept].join('\r\n')}\r\n\r\n`;
}

import { isUtf8 } from 'node:buffer';
import { HttpRequest, holdsSecret, isPlainObject, parseJson, stableJson, withoutPasswords } from '@crawlee-poet/core';
import type { RequestRecord } from './fixture.ts';

const CREDENTIAL = /^(x-)?((set-)?cookie[2s]?|(proxy-)?(authorization|authentication-info))$/i;
/** Sites name their own credentials freely. A response's `x-next-token` is data, so this is for requests alone. */
const OWN_CREDENTIAL = /auth|cookie|api-?key|token|secret|passw|session|[cx]srf|signature/;
/** These are new in every request, so no replay would match them. */
const ONE_OFF = /request-id|correlation-id|trace|nonce|idempotency/;
const JSON_PASSWORD = /("(?:password|passwd|pwd|(?:client_?)?secret|access_?token|api_?key)"\s*:\s*")(?:\\.|[^"\\])*/gi;
/** `formRequest()` makes this boundary from the fields, so it changes with a password. */
const FORM_BOUNDARY = /----FormBoundary[\da-f]{32}/;
const TEXT_PART = /(; name="([^"]*)"\r\n\r\n)(.*?)(?=\r\n------FormBoundary)/gs;

/** A request as a fixture holds it. A replayed request passes through here too, so that the two compare equal. */
export function requestRecord(request: HttpRequest): RequestRecord {
  const { method, url, headers, body } = withoutSecretParts(request);
  const kept = [...headers].filter(([name]) => !OWN_CREDENTIAL.test(name) && !ONE_OFF.test(name));
  return {
    method,
    url: withoutPasswords(withoutLogin(url)),
    headers: withoutSecrets(kept).sort(([a], [b]) => Number(a > b) - Number(a < b)),
    body: body.length ? bodyWithoutPasswords(body) : undefined,
  };
}

/** A copy of JSON as it will come back from a file, without cookies, authorisation headers or passwords in URLs. */
export function withoutSecrets<T>(json: T): T {
  return parseJson(stableJson(json), (key, value) => {
    if (CREDENTIAL.test(key)) return emptied(value);
    if (typeof value === 'string') return withoutPasswords(value);
    return Array.isArray(value) ? value.filter((entry) => !isCredentialHeader(entry)) : value;
  });
}

/** The value keeps its type, so that a page can still pass it on. `$` marks a stored Map, Set or the like. */
function emptied(value: unknown): unknown {
  if (typeof value === 'string') return '***';
  if (!isPlainObject(value)) return Array.isArray(value) ? [] : value;
  return '$' in value ? { ...value, value: emptied(value.value) } : {};
}

/** A header in a list is `[name, value]` or `{ name, value }`. */
function isCredentialHeader(entry: unknown): boolean {
  const name = Array.isArray(entry)
    ? entry.length === 2 && entry[0]
    : isPlainObject(entry) && 'value' in entry && entry.name;
  return typeof name === 'string' && CREDENTIAL.test(name);
}

/** The user name goes too, since many services take a key in its place. */
function withoutLogin(address: string): string {
  const url = URL.parse(address);
  return url ? Object.assign(url, { username: '', password: '' }).href : address;
}

function withoutSecretParts(request: HttpRequest): HttpRequest {
  const type = request.headers.get('content-type') ?? '';
  const [boundary] = FORM_BOUNDARY.exec(type) ?? [];
  if (!boundary) return request;
  const hide = (text: string) => text.replaceAll(boundary, '----FormBoundary');
  const parts = hide(request.body.toString('latin1')).replace(TEXT_PART, (part, head, name, value) =>
    holdsSecret(name, value) ? `${head}***` : part,
  );
  const headers = request.headers.with({ 'content-type': hide(type) });
  return new HttpRequest({ ...request, headers, body: Buffer.from(parts, 'latin1') });
}

function bodyWithoutPasswords(body: Buffer): Buffer {
  if (!isUtf8(body)) return body;
  // A form is a query without its question mark.
  return Buffer.from(withoutPasswords(`?${body}`).slice(1).replace(JSON_PASSWORD, '$1***'));
}

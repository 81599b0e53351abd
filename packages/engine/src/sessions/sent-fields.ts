import type { HttpRequest } from '@crawlee-poet/core';

/** A part of a multipart body that is no file: its name and its value. */
const TEXT_PART = /; name="([^"]*)"\r\n\r\n(.*?)\r\n--/gs;

/** The names and values that a request sends in its query, and in a body that is a form or a JSON object. */
export function fieldsIn({ url, headers, body }: HttpRequest): [string, unknown][] {
  const query = new URLSearchParams(/\?([^#]*)/.exec(url)?.[1]);
  return [...query, ...fieldsInBody(String(body), headers.get('content-type') ?? '')];
}

function fieldsInBody(text: string, type: string): [string, unknown][] {
  if (/^multipart\//i.test(type)) return [...text.matchAll(TEXT_PART)].map(([, name = '', value]) => [name, value]);
  try {
    return Object.entries(Object(JSON.parse(text)));
  } catch {
    return [...new URLSearchParams(text)];
  }
}

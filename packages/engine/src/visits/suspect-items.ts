import { HttpResponse, type Stats } from '@crawlee-poet/core';
import type { Resolution } from '@crawlee-poet/injector';
import { INCIDENTS, type NewItem, noteIncident, type QueuedRequest } from '@crawlee-poet/job';
import { isAllowed } from './unusable.ts';

/** What a site calls a page that it shows with the status 200 in place of the one asked for. */
const ERROR_NAMES = [
  '(?:page|product|item|article|job) (?:was )?not found',
  '404\\W{1,3}not found|error 404|404 error',
  '(?:seite|produkt|artikel) nicht gefunden|page introuvable|página no encontrada',
  'access denied|something went wrong|an error (?:has )?occurred',
  '(?:under|down for) maintenance',
];
/** `"name":"Sorry, page not found! | Shop"`. A text that only has such words in it does not match. */
const ERROR_NAME = new RegExp(
  `"(?:name|headline|title|jobTitle)":"((?:(?:404|oops|sorry)\\W{1,3})?(?:${ERROR_NAMES.join('|')}))[.!]?(?: [|–-] [^"]*)?"`,
  'i',
);
/** What JavaScript makes of an object or a promise in a template string. */
const OBJECT_TEXT = /\[object (?:Object|Promise)\]/;
const REPLACEMENT_CHARACTER = '\uFFFD';

/** Counts the items whose text shows that it is not the data that was wanted. */
export function noteSuspectItems(
  items: readonly NewItem[],
  request: QueuedRequest,
  response: Resolution['response'],
  stats: Stats,
): void {
  if (!response) return;
  const [only, other] = items;
  const error = only && !other && !isAllowed(response, request) && ERROR_NAME.exec(only.json);
  // A book may be called "Access Denied", but then it has a price.
  if (error && !/"price":["\d]/.test(error.input)) noteIncident(stats, INCIDENTS.errorItem, request.url, error[1]);
  for (const { json } of items) {
    // Text that the page has itself was read correctly.
    const [object] = OBJECT_TEXT.exec(json) ?? [];
    if (object && !response.text.includes(object)) noteIncident(stats, INCIDENTS.objectText, request.url, object);
    if (json.includes(REPLACEMENT_CHARACTER) && isMisdecoded(response))
      noteIncident(stats, INCIDENTS.undecodedText, request.url);
  }
}

function isMisdecoded(response: Resolution['response']): boolean {
  return (
    response instanceof HttpResponse &&
    response.text.includes(REPLACEMENT_CHARACTER) &&
    !response.body.includes(REPLACEMENT_CHARACTER)
  );
}

import { ExactInteger, parseJson } from '@crawlee-poet/core';

/** JSON as data for Crawlee's storages. They would round an integer that a number cannot hold, so that becomes text. */
export function storable(json: string): Record<string, unknown> {
  return parseJson(json, (_, value) => (value instanceof ExactInteger ? value.digits : value));
}

import { hash } from 'node:crypto';
import { stableJson } from '@crawlee-poet/core';

/** Jobs store these, as the keys of items among others, so it may not change. */
export function digest(value: unknown): string {
  return hash('sha256', stableJson(value), 'base64url').slice(0, 22);
}

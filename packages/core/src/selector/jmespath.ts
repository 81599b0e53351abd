import { createRequire } from 'node:module';
import { messageOf, UsageError } from '../errors.ts';

type Library = typeof import('@jmespath-community/jmespath');
let library: Library | undefined;

/** The values that a query finds: an array is spread, and null is nothing. */
export function selectJmespath(data: unknown, query: string): unknown[] {
  library ??= createRequire(import.meta.url)('@jmespath-community/jmespath') as Library;
  try {
    library.compile(query);
  } catch (cause) {
    throw new UsageError(`Bad JMESPath ${JSON.stringify(query)}: ${messageOf(cause)}`);
  }
  const result = library.search(data as Parameters<Library['search']>[0], query);
  if (result == null) return [];
  return Array.isArray(result) ? result : [result];
}

import { createRequire } from 'node:module';
import { messageOf, UsageError } from '../errors.ts';

type Library = typeof import('@jmespath-community/jmespath');
let library: Library | undefined;

/** The values that a query finds: an array is spread, and null is nothing. */
export function selectJmespath(data: unknown, query: string): unknown[] {
  library ??= createRequire(import.meta.url)('@jmespath-community/jmespath') as Library;
  let tree: ReturnType<Library['compile']>;
  try {
    tree = library.compile(query);
  } catch (cause) {
    throw new UsageError(`Bad JMESPath ${JSON.stringify(query)}: ${messageOf(cause)}`);
  }
  const result = library.TreeInterpreter.search(tree, data as Parameters<Library['search']>[0]);
  if (result == null) return [];
  return Array.isArray(result) ? result : [result];
}

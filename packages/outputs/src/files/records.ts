import { parseJson, stringifyJson, withoutPasswords } from '@crawlee-poet/core';
import type { JobReader } from '@crawlee-poet/job';

/** Objects as JSON. Each call reads them from the start; a running job may have more by then. */
export type Records = () => AsyncIterable<{ json: string }>;

/** The failed requests with their reasons. Headers and bodies stay out, since they may hold credentials. */
export function failureRecords(job: JobReader): Records {
  return async function* () {
    for await (const { request, cause, message, attempts } of job.failures()) {
      const { url, method = 'GET', handler } = request;
      yield { json: JSON.stringify({ url: withoutPasswords(url), cause, message, attempts, method, handler }) };
    }
  };
}

export function withOnlyFields(records: Records, names: readonly string[]): Records {
  return async function* () {
    for await (const { json } of records()) {
      const record: Record<string, unknown> = parseJson(json);
      yield { json: stringifyJson(Object.fromEntries(names.map((name) => [name, record[name]]))) };
    }
  };
}

import { parseJson, stringifyJson, withoutPasswords } from '@crawlee-poet/core';
import { JobDamagedError, type JobReader } from '@crawlee-poet/job';

/** Objects as JSON. Each call reads them from the start; a running job may have more by then. */
export type Records = () => AsyncIterable<{ json: string }>;

/** Records that end without an error where a job is damaged, so that a file of them is still well-formed. */
export class ReadableRecords {
  /** How many the latest reading gave. */
  count = 0;
  damage: JobDamagedError | undefined;
  readonly records: Records = () => this.#read();

  constructor(private readonly source: Records) {}

  async *#read(): AsyncIterable<{ json: string }> {
    this.count = 0;
    try {
      for await (const record of this.source()) {
        yield record;
        this.count++;
      }
    } catch (error) {
      if (!(error instanceof JobDamagedError)) throw error;
      this.damage = error;
    }
  }
}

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

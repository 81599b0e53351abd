import { hash, randomUUID } from 'node:crypto';
import { resolve } from 'node:path';
import { withoutPasswords } from '@crawlee-poet/core';
import type { Job, JobReader, StoredItem } from '@crawlee-poet/job';
import type { FieldTypes } from '../output.ts';
import { readFieldTypes } from '../tables/definitions.ts';

/** What an output can be given: a job's items, its failed requests, or its changes. */
export interface Records {
  /** The job's name. */
  name: string;
  /** Among the records with one id, a position always means the same record. */
  id(): Promise<string>;
  /** A running job may have more each time. */
  read(after: number): AsyncIterable<StoredItem>;
  /** Nested fields are in it too. */
  fieldTypes(className: string): Promise<FieldTypes>;
  /** Set if the fields were picked, so that a dot in a name is part of that name. */
  areFlat?: boolean;
}

/** The state that tells a job from every other. Part of the job's format. */
const ID = 'id';

/** Gives a job its id, before it has any item. */
export async function keepJobId(job: Job): Promise<void> {
  if (await job.getState(ID)) return;
  await job.exclusively(ID, async () => {
    if (await job.getState(ID)) return;
    await job.setState(ID, (await job.progress()).items ? await jobId(job) : randomUUID());
  });
}

/** A job of the first release has none, and may not be written to. It is known by its place and its first item. */
export async function jobId(job: JobReader): Promise<string> {
  const stored = await job.getState<string>(ID);
  if (stored) return stored;
  for await (const { json } of job.items()) return digestOf(resolve(job.name), json);
  return digestOf(resolve(job.name));
}

export function digestOf(...parts: unknown[]): string {
  return hash('sha256', JSON.stringify(parts)).slice(0, 32);
}

export function itemRecords(job: JobReader): Records {
  return {
    name: job.name,
    id: () => jobId(job),
    read: (after) => job.items(after),
    fieldTypes: (className) => readFieldTypes(job, className),
  };
}

/** The failed requests with their reasons. Headers and bodies stay out, since they may hold credentials. */
export function failureRecords(job: JobReader): Records {
  return {
    name: job.name,
    // A retry changes the list, and not only its end.
    id: async () => digestOf(await jobId(job), 'failed', await job.progress()),
    async *read(after) {
      let position = 0;
      for await (const { request, cause, message, attempts } of job.failures()) {
        if (++position <= after) continue;
        const { url, method = 'GET', handler } = request;
        const json = JSON.stringify({ url: withoutPasswords(url), cause, message, attempts, method, handler });
        yield { position, type: '', json };
      }
    },
    fieldTypes: async () => ({}),
  };
}

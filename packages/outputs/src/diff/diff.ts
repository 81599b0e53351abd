import {
  counted,
  number,
  parseJson,
  stableJson,
  stringifyJson,
  systemReason,
  UsageError,
  withoutPasswords,
} from '@crawlee-poet/core';
import { type Health, type JobAddress, type JobReader, JobRefusedError, readHealth, readJob } from '@crawlee-poet/job';
import { valueAt } from '../delivery/columns.ts';
import { digestOf, jobId, type Records } from '../delivery/records.ts';
import { readFieldTypes } from '../tables/definitions.ts';
import { type Doubts, findDoubts } from './doubts.ts';
import { Comparer, type Data, keyValues, pageOf } from './items.ts';
import { readItemKeys } from './notes.ts';
import { type Entry, Pairs } from './pairs.ts';

/** One row of a diff. */
export interface ItemChange<T = Record<string, unknown>> {
  change: 'added' | 'changed' | 'removed';
  /** The item as it is now. Of a removed one, as it was. */
  item: T;
  /** Of a changed item: the old values of the fields that changed, with null for a field that is new. */
  before?: Partial<T>;
}

export interface DiffOptions {
  /** The earlier job. */
  baseline: string;
  /** The fields that tell an item from the others. Default: those of the setting `uniqueItems`, else `url`. */
  key?: readonly string[];
  /** Count only changes in these fields, such as `price`. Default: all. */
  fields?: readonly string[];
  /** Fields whose changes do not count, such as `aggregateRating.reviewCount`. The time of download never counts. */
  ignore?: readonly string[];
}

export interface DiffSummary {
  added: number;
  changed: number;
  removed: number;
  /** Items that are missing and not called removed, because the crawl may only have failed to reach them. */
  unknown: number;
  /** Sentences on what the rows leave out or may get wrong. Usually empty. */
  warnings: string[];
}

/** The changes from a baseline to a job. They can be read any number of times, until it is closed. */
export class Diff {
  readonly summary: DiffSummary = { added: 0, changed: 0, removed: 0, unknown: 0, warnings: [] };
  readonly #pairs = new Pairs();
  readonly #comparer: Comparer;
  /** The paths in the options that no item has had so far. */
  readonly #unseen: Set<string>;
  #doubts: Doubts | undefined;
  readonly #classes = new Set<string>();
  #count = 0;
  #id = '';

  private constructor(
    private readonly job: JobReader,
    private readonly options: Omit<DiffOptions, 'baseline'>,
  ) {
    for (const name of ['key', 'fields', 'ignore'] as const) checkNames(name, options[name]);
    this.#comparer = new Comparer(options.fields, options.ignore);
    this.#unseen = new Set([...(options.key ?? []), ...(options.fields ?? [])]);
  }

  static async open(job: JobReader, address: JobAddress, options: Omit<DiffOptions, 'baseline'> = {}): Promise<Diff> {
    const baseline = await readJob(address).catch((cause: unknown) => {
      if (!(cause instanceof JobRefusedError)) throw cause;
      throw new UsageError(`--baseline needs the job of an earlier crawl. ${cause.message}`, { cause });
    });
    let diff: Diff | undefined;
    try {
      diff = new Diff(job, options);
      await diff.#compare(baseline);
      return diff;
    } catch (cause) {
      diff?.close();
      if (!/^SQLITE_(FULL|IOERR|CANTOPEN)/.test(Object(cause).code)) throw cause;
      const advice = 'Name a folder with room for both jobs in TMPDIR';
      throw new Error(`Cannot sort the items in a temporary file: ${systemReason(cause)}. ${advice}.`, { cause });
    } finally {
      await baseline.close();
    }
  }

  async *rows(): AsyncIterable<ItemChange> {
    for await (const { old, now, isUnread } of this.#pairs.read()) {
      const item: Data = parseJson((now ?? old) as string);
      if (!old) yield { change: 'added', item };
      else if (now) yield { change: 'changed', item, before: this.#comparer.before(parseJson(old), item) };
      else if (!isUnread && !this.#doubts?.covers(item.url)) yield { change: 'removed', item };
    }
  }

  /** The rows for an output. */
  records(): Records {
    const rows = () => this.rows();
    return {
      name: this.job.name,
      id: async () => this.#id,
      async *read(after) {
        let position = 0;
        for await (const row of rows()) if (++position > after) yield { position, type: '', json: stringifyJson(row) };
      },
      fieldTypes: () => this.#fieldTypes(),
    };
  }

  close(): void {
    this.#pairs.close();
  }

  async #compare(baseline: JobReader): Promise<void> {
    const { job, options, summary } = this;
    // Before the items are read: a job that ends meanwhile must not pass for whole.
    const [health, earlier] = [await readHealth(job), await readHealth(baseline)];
    const keys = new Map([...(await readItemKeys(baseline)), ...(await readItemKeys(job))]);
    await this.#pairs.add(this.#entries(baseline, keys), false);
    await this.#pairs.add(this.#entries(job, keys), true);
    const [path] = this.#unseen;
    if (path && this.#classes.size) throw new UsageError(`No item has the field "${path}". Check its spelling.`);
    const unpaired = this.#pairs.match();
    const doubts = await findDoubts(job, baseline, health, this.#pairs);
    this.#doubts = doubts;
    for await (const { old, now, isUnread } of this.#pairs.read()) {
      if (now) summary[old ? 'changed' : 'added']++;
      else summary[isUnread || doubts.covers(JSON.parse(old as string).url) ? 'unknown' : 'removed']++;
    }
    const ids = [await jobId(job), await jobId(baseline)];
    this.#id = digestOf(ids, options.key, options.fields, options.ignore, summary, this.#count);
    const { unknown, added, removed } = summary;
    const notes = [
      ids[0] === ids[1] && 'The baseline is this job itself, or a copy of it. Give each crawl a job of its own.',
      unknown &&
        `${counted(unknown, 'missing item')} ${unknown === 1 ? 'is' : 'are'} not called removed, because ${doubts.reason}.`,
      unpaired &&
        `${number(unpaired)} items have no key that tells them from others, so a change in one shows as removed and added. Name the fields that do with --key.`,
      added && (await baselineGap(baseline, earlier)),
      added + removed && !startedAlike(health, earlier) && 'The two crawls had different start URLs or arguments.',
    ];
    summary.warnings = notes.flatMap((note) => (note ? withoutPasswords(note) : []));
  }

  async *#entries(job: JobReader, keys: Map<string, string[]>): AsyncIterable<Entry> {
    for await (const { type, json } of job.items()) {
      const data: Data = parseJson(json);
      this.#count++;
      this.#classes.add(type);
      for (const path of this.#unseen) if (valueAt(data, path) !== undefined) this.#unseen.delete(path);
      const fields = this.options.key ?? keys.get(type || 'Object');
      const key = (fields && keyValues(data, fields)) ?? keyValues(data, ['url'])?.[0];
      yield {
        key: stableJson([type, key]),
        hasKey: key !== undefined,
        identity: this.#comparer.identity(data),
        content: this.#comparer.content(data),
        page: pageOf(data.url),
        json,
      };
    }
  }

  /** If the items are of one class, `item.price` and `before.price` have the type of its `price`. */
  async #fieldTypes(): ReturnType<Records['fieldTypes']> {
    const [only = '', other] = this.#classes;
    const types = other === undefined ? Object.entries(await readFieldTypes(this.job, only)) : [];
    const nested = ['item', 'before'].flatMap((part) => types.map(([path, type]) => [`${part}.${path}`, type]));
    return { change: 'text', item: 'json', before: 'json', ...Object.fromEntries(nested) };
  }
}

function checkNames(option: string, names: unknown): void {
  if (names === undefined) return;
  if (!Array.isArray(names) || !names.length || names.some((name) => !name || typeof name !== 'string'))
    throw new UsageError(`The option "${option}" must be a list of one or more fields, such as ['sku'].`);
}

async function baselineGap(baseline: JobReader, { isWhole }: Health): Promise<string | false> {
  const { failed } = await baseline.progress();
  const gap = isWhole ? failed > 0 && `has ${counted(failed, 'failed request')}` : 'is not finished';
  return gap && `The baseline ${gap}, so an item that is called added may have been there before.`;
}

function startedAlike(one: Health, other: Health): boolean {
  const starts = ({ start, startAliases = [] }: Health) => [start, ...startAliases];
  return starts(one).some((start) => starts(other).includes(start));
}

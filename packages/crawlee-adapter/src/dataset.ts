import { hash } from 'node:crypto';
import { Configuration } from '@crawlee/basic';
import { isPlainObject, messageOf, printable, stableJson, systemReason, UsageError } from '@crawlee-poet/core';
import { keyAt, type Output, type OutputItem, type OutputSource } from '@crawlee-poet/outputs';
import { storable } from './storable.ts';

/** The key-value store that has a `Mark` for each job and dataset. Crawlee purges no store that has a name. */
const MARKS = 'poet-cursors';
const PAGE = 1000;

/** Where to look for a job's items in a dataset. It is saved before each batch, and is a stored format. */
interface Mark {
  /** How many items the dataset had before the first of this job. */
  start: number;
  /** The job's last item that may have been written. */
  position: number;
  key?: string;
}

type Storage = ReturnType<Configuration['getStorageClient']>;

interface Opened {
  dataset: ReturnType<Storage['dataset']>;
  marks: ReturnType<Storage['keyValueStore']>;
  markKey: string;
  start: number;
}

/**
 * Items in a Crawlee dataset. A dataset has no transactions and no keys, so the cursor is found by comparing its items
 * with the job's. That is also right after a crash inside a batch, and after the dataset was dropped.
 */
export class DatasetOutput implements Output {
  readonly name: string;
  #opened: Opened | undefined;

  constructor(private readonly datasetName: string) {
    this.name = `dataset:${datasetName}`;
    if (/^[a-z\d][\w.-]*$/i.test(datasetName)) return;
    throw new UsageError(
      `"${printable(this.name)}" names no dataset. Use letters, digits and dashes, as in dataset:shop-products.`,
    );
  }

  async check(): Promise<void> {
    try {
      const { marks } = await this.#connect();
      const key = `check-${process.pid}`;
      await marks.setRecord({ key, value: 'check', contentType: 'text/plain' });
      await marks.deleteRecord(key);
    } catch (error) {
      throw new UsageError(`Cannot write to ${this.name}: ${systemReason(error).replace(/\.$/, '')}.`);
    }
  }

  async open(source: OutputSource): Promise<number> {
    const { dataset, marks } = await this.#connect();
    const itemCount = (await dataset.get())?.itemCount ?? 0;
    // Local storage finds a dataset by its name in any case of letters.
    const markKey = hash('sha256', JSON.stringify([this.datasetName.toLowerCase(), source.id])).slice(0, 32);
    const mark = await readMark(marks, markKey);
    const cursor = mark && itemCount > mark.start ? await lastWritten(dataset, mark, source) : 0;
    this.#opened = { dataset, marks, markKey, start: mark && cursor ? mark.start : itemCount };
    return cursor;
  }

  async write(items: readonly OutputItem[]): Promise<void> {
    const { dataset, marks, markKey, start } = this.#opened as Opened;
    const { position, key } = items.at(-1) as OutputItem;
    const value = JSON.stringify({ start, position, key } satisfies Mark);
    // Local storage hides a JSON record that was cut short, and the job would then seem new to the dataset.
    await marks.setRecord({ key: markKey, value, contentType: 'text/plain' });
    await dataset.pushItems(JSON.stringify(items.map(({ json }) => storable(json))));
  }

  /** `Dataset.open()` is not used, because it empties the user's default queue, dataset and key-value store. */
  async #connect() {
    const config = Configuration.getGlobalConfig();
    const storage = config.getStorageClient();
    const name = this.datasetName === 'default' ? (config.get('defaultDatasetId') as string) : this.datasetName;
    // On Apify's platform the first call finds a dataset by its id, and the second by its name.
    const { id } = (await storage.dataset(name).get()) ?? (await storage.datasets().getOrCreate(name));
    const store = await storage.keyValueStores().getOrCreate(MARKS);
    return { dataset: storage.dataset(id), marks: storage.keyValueStore(store.id) };
  }
}

/** If a crash has cut the mark short, the whole dataset is compared. */
async function readMark(marks: Opened['marks'], key: string): Promise<Mark | undefined> {
  const record = await marks.getRecord(key, { buffer: true });
  if (!record) return undefined;
  try {
    const mark: unknown = JSON.parse(String(record.value));
    if (isPlainObject(mark)) return mark as unknown as Mark;
  } catch {
    // It is not JSON.
  }
  return { start: 0, position: Infinity };
}

/** The position of the job's last item that the dataset has. Other writers' items may lie between the job's. */
async function lastWritten(dataset: Opened['dataset'], mark: Mark, source: OutputSource): Promise<number> {
  if (mark.key && mark.key !== (await keyAt(source, mark.position))) {
    throw new UsageError(
      'the dataset has other items of this job than the job has now, as after a power cut or with other columns. Name a new dataset',
    );
  }
  const stored = itemsOf(dataset, mark.start);
  let cursor = 0;
  for await (const { position, json } of source.items()) {
    if (position > mark.position || !(await skipTo(stored, stableJson(storable(json))))) break;
    cursor = position;
  }
  return cursor;
}

async function skipTo(items: AsyncIterator<unknown>, json: string): Promise<boolean> {
  for (let next = await items.next(); !next.done; next = await items.next())
    if (stableJson(next.value) === json) return true;
  return false;
}

async function* itemsOf(dataset: Opened['dataset'], start: number): AsyncGenerator<unknown> {
  for (let offset = start; ; offset += PAGE) {
    const { items } = await dataset.listItems({ offset, limit: PAGE }).catch((error: unknown) => {
      if (!(error instanceof SyntaxError || error instanceof TypeError)) throw error;
      throw new UsageError(
        `one of its items cannot be read, as after a crash (${messageOf(error)}). Delete the dataset, and export again`,
      );
    });
    yield* items;
    if (items.length < PAGE) return;
  }
}

/** An item that a job has committed. */
export interface OutputItem {
  /** The same each time this item is delivered, and different for every other item of any job. */
  readonly key: string;
  /** Its place in the job, counted from 1 without gaps. A cursor is the position of the last item written. */
  readonly position: number;
  /** Its class name. Empty for a plain object. */
  readonly type: string;
  /** The item as plain data. Long integers are whole, so write it with `stringifyJson`, or use `json`. */
  readonly data: Record<string, unknown>;
  readonly json: string;
}

/** The job that an output is opened for. */
export interface OutputSource {
  readonly name: string;
  /** Tells the job from every other, also from an earlier one of the same name. */
  readonly id: string;
  /** The position of the last item that the job knows this output to have written, or 0. */
  readonly cursor: number;
  /** The items so far, from after a position, for an output that must look at them before it writes. */
  items(after?: number): AsyncIterable<OutputItem>;
  /** What the definition of an item class says of its fields. @internal */
  fieldTypes?(className: string): Promise<FieldTypes>;
}

export type ColumnType = 'boolean' | 'integer' | 'float' | 'decimal' | 'date' | 'timestamp' | 'json' | 'text';

/**
 * By path, such as `brand.name` or `images[].url`. With `any` the values decide, and with `price` too, but then text
 * that is a number counts as one. Jobs store these, so this is part of the job's format.
 */
export type FieldTypes = Record<string, ColumnType | 'any' | 'price'>;

/**
 * A place that items go to. It gets a job's committed items in order and in batches, and the job keeps a cursor, so a
 * resumed crawl goes on after the last batch that was written. A crash can repeat that one batch, with the same keys.
 *
 * If `open` or `write` throws while the crawl runs, the output is closed, and opened again a little later.
 *
 * @example
 * const search: Output = {
 *   name: 'search index',
 *   write: (items) => index.upsert(items.map(({ key, data }) => ({ id: key, ...data }))),
 * };
 * await crawl(Shop, { job: 'jobs/shop', outputs: ['products.csv', search] });
 */
export interface Output {
  /** Shown in messages, and the job keeps the cursor under it. It must hold no password. */
  readonly name: string;
  /** Set this to get all the items once the crawl has ended, as a file does. No cursor is kept then. Default false. */
  readonly atEnd?: boolean;
  /** Called before anything is crawled. Throw if the items could not be written. */
  check?(): unknown;
  /** Called before the first batch. An output that keeps its own cursor returns it, and gets the items after that. */
  open?(source: OutputSource): Promise<number | undefined> | Promise<void> | number | void;
  /** The cursor moves once this has returned, so the items must be safe by then. */
  write(items: readonly OutputItem[]): unknown;
  /**
   * Called once for each `open`, also one that threw. `failed` says that not all the items were written, and
   * `partial` that the crawl was stopped before its end.
   */
  close?(end: { failed: boolean; partial: boolean }): unknown;
}

/**
 * Outputs that other packages add, by the scheme that names them: `dataset` for `-o dataset:NAME`. The function gets
 * what follows the colon, and is called only when the scheme is used, so it can import its code then.
 */
export const outputSchemes: Map<string, (rest: string) => Promise<Output>> = new Map();

/** The key of the job's item at a position, by which an output checks that its cursor is still that job's. */
export async function keyAt(source: OutputSource, position: number): Promise<string | undefined> {
  for await (const { key } of source.items(position - 1)) return key;
  return undefined;
}

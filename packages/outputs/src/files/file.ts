import { UsageError } from '@crawlee-poet/core';
import type { Output, OutputItem, OutputSource } from '../output.ts';
import { type Format, isText, loadFormat } from './formats.ts';
import { checkWritable, TargetFile } from './target.ts';
import type { FileFormat, FormatWriter } from './writer.ts';

/** A file of all a job's items, which appears only when it is whole. */
export class FileOutput implements Output {
  readonly atEnd = true;
  /** Where the file that was there is kept, if a part of the items has taken its place. */
  earlier: string | undefined;
  #file: TargetFile | undefined;
  #writer: FormatWriter | undefined;

  constructor(
    readonly name: string,
    private readonly format: FileFormat,
  ) {}

  async check(): Promise<void> {
    checkWritable(this.name);
    await this.format.check?.(this.name);
  }

  async open(source: OutputSource): Promise<void> {
    this.#file = await TargetFile.open(this.name);
    this.#writer = await this.format.open(source, this.#file);
  }

  async write(items: readonly OutputItem[]): Promise<void> {
    await this.#writer?.write(items);
  }

  async close({ failed, partial }: { failed: boolean; partial: boolean }): Promise<void> {
    try {
      if (failed) return;
      await this.#writer?.finish();
      // A crawl is long, and a database may have been opened or added to since the first check.
      await this.format.check?.(this.name);
      this.earlier = await this.#file?.publish({ partial });
    } finally {
      this.#writer?.close?.();
      await this.#file?.close();
    }
  }
}

/** An output that gives the items as text to a function, as for standard output. */
export async function textOutput(
  name: string,
  format: Format,
  print: (text: string) => Promise<void>,
): Promise<Output> {
  if (!isText(format)) throw new UsageError(`The format ${format} needs a file. Name one with -o.`);
  const loaded = await loadFormat('', format);
  let writer: FormatWriter;
  return {
    name,
    atEnd: true,
    async open(source) {
      writer = await loaded.open(source, { name, write: (text) => print(String(text)) });
    },
    write: (items) => writer.write(items),
    close: ({ failed }) => failed || writer.finish(),
  };
}

import { type Command, Option } from 'commander';
import { names, outputs } from './parsers.ts';

export interface OutputFlags {
  /** An empty one is standard output. */
  output?: string[];
  columns?: string[];
}

/** `example` is a value for `--columns`. */
export function withOutputFlags(command: Command, example = 'name,brand=brand.name'): Command {
  return command
    .option(
      '-o, --output <file>',
      'a .jsonl, .json, .csv, .jsonl.gz, .parquet, .xlsx or .sqlite file, or a postgres:// URL (repeatable; default: standard output)',
      outputs,
    )
    .option('--columns <list>', `pick, rename and flatten fields, as in ${example}`, names);
}

export function formatOption(): Option {
  const formats = ['jsonl', 'json', 'csv', 'parquet', 'xlsx', 'sqlite'];
  return new Option('--format <name>', "the format (default: by the file's extension, else jsonl)").choices(formats);
}

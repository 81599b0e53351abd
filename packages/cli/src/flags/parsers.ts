import { InvalidArgumentError } from 'commander';

/** Parsers for the values of flags. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function pairs(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('Write it as name=value.');
  return { ...earlier, [text.slice(0, at)]: text.slice(at + 1) };
}

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d{0,14}$/.test(text)) throw new InvalidArgumentError('It must be a whole number, 1 or more.');
  return Number(text);
}

/** Each worker takes about 100 MB, so a mistyped number could bring the machine down. */
const MAX_WORKERS = 256;

export function workerCount(text: string): number {
  const count = positiveInteger(text);
  if (count > MAX_WORKERS)
    throw new InvalidArgumentError(`It must be ${MAX_WORKERS} or less. Did you mean --concurrency?`);
  return count;
}

/** `-` is standard output, which is also what no file means. */
export function outputFile(text: string): string {
  return text === '-' ? '' : text;
}

/** A repeated `-o`. It may follow `--no-output`. */
export function outputs(text: string, earlier: string[] | false = []): string[] {
  return [...new Set([...(earlier || []), outputFile(text)])];
}

/** `name,price`, which may be repeated. */
export function names(text: string, earlier: string[] = []): string[] {
  const list = text.split(',').map((name) => name.trim());
  if (list.includes('')) throw new InvalidArgumentError('Write it as names with commas between them.');
  return [...earlier, ...list];
}

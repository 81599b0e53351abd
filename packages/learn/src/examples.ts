import { type BrowserResponse, type HttpResponse, isPlainObject, isTextOrNumber, UsageError } from '@crawlee-poet/core';
import type { RecordValues } from './choosing/records.ts';
import { checkFieldName } from './writing/names.ts';

type Text = string | number;

/** A text, the first entries of a list, or its first records. Null says that the page has no such value. */
export type ExampleValue = Text | null | readonly Text[] | readonly Record<string, Text | null | readonly Text[]>[];

export interface Example {
  page: HttpResponse | BrowserResponse;
  /** Without values, it is one more page of the same kind. */
  values?: Record<string, ExampleValue>;
}

/** All that the examples say of one field, page by page. Undefined where they say nothing. */
export type FieldExamples =
  | { name: string; isList: boolean; texts: (string[] | undefined)[] }
  | { name: string; records: (RecordValues[] | undefined)[]; lists: Set<string> };

export function fieldExamples(examples: readonly Example[]): FieldExamples[] {
  const names = new Set(examples.flatMap(({ values }) => Object.keys(values ?? {})));
  return [...names].map((name) => {
    const values = examples.map(({ values = {} }) => (Object.hasOwn(values, name) ? values[name] : undefined));
    const isRecords = values.some((value) => Array.isArray(value) && value.some(isPlainObject));
    if (!isRecords) {
      const texts = values.map((value) => (value === undefined ? undefined : textsOf(value, name)));
      if (!texts.some((some) => some?.length)) throw new UsageError(`No example gives a value for "${name}".`);
      return { name, isList: values.some(Array.isArray), texts };
    }
    const lists = new Set<string>();
    const records = values.map((value) =>
      value == null ? undefined : [value].flat().map((one) => recordOf(one, name, lists)),
    );
    return { name, records, lists };
  });
}

function recordOf(record: unknown, name: string, lists: Set<string>): RecordValues {
  if (!isPlainObject(record)) throw new UsageError(`The examples of "${name}" mix records and texts. Give one kind.`);
  const entries = Object.entries(record).map(([part, value]): [string, string[]] => {
    checkFieldName(part, true);
    if (Array.isArray(value)) lists.add(part);
    return [part, textsOf(value, `${name}.${part}`)];
  });
  return new Map(entries.filter(([, texts]) => texts.length));
}

function textsOf(value: unknown, name: string): string[] {
  return [value ?? []].flat().flatMap((one) => {
    if (isTextOrNumber(one)) return String(one).trim() || [];
    throw new UsageError(
      `An example of "${name}" is ${JSON.stringify(one)}. Give a text, a list of texts or a list of records.`,
    );
  });
}

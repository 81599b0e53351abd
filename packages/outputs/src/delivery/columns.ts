import { isPlainObject, parseJson, stringifyJson, UsageError } from '@crawlee-poet/core';
import { roleOf } from '../comparison/field-roles.ts';
import type { FieldTypes } from '../output.ts';
import type { Records } from './records.ts';

/** `brand=brand.name`, or a path alone, which is then the name too. */
export interface ChosenColumn {
  name: string;
  path: string;
}

export function parseColumns(columns: readonly string[] | undefined): ChosenColumn[] | undefined {
  if (columns === undefined) return undefined;
  const usage = 'Write each as a field, or as name=path: price, brand=brand.name, image=images.0.url.';
  if (!Array.isArray(columns) || !columns.length || columns.some((column) => typeof column !== 'string'))
    throw new UsageError(`The columns must be a list of one or more. ${usage}`);
  const names = new Set<string>();
  return columns.map((column: string) => {
    const [name = '', path = name, ...rest] = column.split('=').map((part) => part.trim());
    if (!name || !path || rest.length) throw new UsageError(`Cannot read the column "${column}". ${usage}`);
    if (names.has(name)) throw new UsageError(`Two columns have the name "${name}".`);
    names.add(name);
    return { name, path };
  });
}

/** Reads `brand.name`, `images.0.url` or `images[0].url`. A field whose own name has a dot goes first. */
export function valueAt(data: Record<string, unknown>, path: string): unknown {
  if (Object.hasOwn(data, path)) return data[path];
  let value: unknown = data;
  for (const step of path.replace(/\[(\d+)\]/g, '.$1').split('.')) {
    if (!(isPlainObject(value) || Array.isArray(value)) || !Object.hasOwn(value, step)) return undefined;
    value = Reflect.get(value, step);
  }
  return value;
}

/** Gives an item's JSON with only the chosen columns, and remembers which of them have had no value. */
export class ColumnPicker {
  readonly unfilled: Set<ChosenColumn>;

  constructor(readonly columns: readonly ChosenColumn[]) {
    this.unfilled = new Set(columns);
  }

  /** Every row has every column, so that their order holds. */
  pick(json: string): string {
    const data = parseJson(json);
    const members = this.columns.map((column) => {
      const value = valueAt(data, column.path) ?? null;
      if (value !== null) this.unfilled.delete(column);
      return `${JSON.stringify(column.name)}:${stringifyJson(value)}`;
    });
    return `{${members.join()}}`;
  }
}

export function withColumns(records: Records, picker: ColumnPicker): Records {
  return {
    ...records,
    areFlat: true,
    async *read(after) {
      for await (const record of records.read(after)) yield { ...record, json: picker.pick(record.json) };
    },
    async fieldTypes(className) {
      const types = new Map(Object.entries(await records.fieldTypes(className)));
      const typeAt = (path: string): FieldTypes[string] => {
        const type = types.get(path.replace(/\[\d+\]|\.\d+(?=\.|$)/g, '[]')) ?? 'any';
        return roleOf(path) === 'price' && ['any', 'text', 'float'].includes(type) ? 'price' : type;
      };
      return Object.fromEntries(picker.columns.map(({ name, path }) => [name, typeAt(path)]));
    },
  };
}

/** Leaves out all other fields, and those that an item lacks. */
export function withOnlyFields(records: Records, names: readonly string[]): Records {
  return {
    ...records,
    async *read(after) {
      for await (const record of records.read(after)) {
        const data: Record<string, unknown> = parseJson(record.json);
        yield { ...record, json: stringifyJson(Object.fromEntries(names.map((name) => [name, data[name]]))) };
      }
    },
    async fieldTypes(className) {
      const types = Object.entries(await records.fieldTypes(className));
      return Object.fromEntries(names.flatMap((name) => types.filter(([path]) => path.split(/[.[]/)[0] === name)));
    },
  };
}

import { entry, warn } from '@crawlee-poet/core';
import { roleOf } from '../comparison/field-roles.ts';
import type { ColumnType, FieldTypes, OutputItem, OutputSource } from '../output.ts';
import { asText, decimalParts, fits, isLongInteger, significantDigits } from './values.ts';

/** The narrowest first. */
const SCALAR_TYPES: readonly ColumnType[] = ['boolean', 'integer', 'float', 'decimal', 'date', 'timestamp'];

/** What a field's definition and its values so far say of the column that it needs. */
export class Field {
  hasValues = false;
  /** Whether text that is a number counts as one. */
  isPrice: boolean;
  /** The length of the longest value as text. */
  length = 0;
  /** The most digits of any number: before the point, after it, and leaving out zeros at the ends. */
  readonly digits = { whole: 1, fraction: 0, significant: 0 };
  readonly #definitions = new Set<FieldTypes[string]>();
  #possible = SCALAR_TYPES;
  #hasStrings = false;
  #hasScalars = false;

  constructor(readonly name: string) {
    this.isPrice = roleOf(name) === 'price';
  }

  define(type: FieldTypes[string]): void {
    this.isPrice ||= type === 'price' || type === 'decimal';
    // `price: z.string()` and `price: z.number()` both leave open whether it is money.
    const isOpen = type === 'price' || (this.isPrice && (type === 'text' || type === 'float'));
    this.#definitions.add(isOpen ? 'any' : type);
  }

  add(value: unknown): void {
    if (value == null) return;
    this.hasValues = true;
    this.#hasStrings ||= typeof value === 'string';
    this.#hasScalars ||= typeof value !== 'object' || isLongInteger(value);
    this.length = Math.max(this.length, asText(value).length);
    if (!this.#possible.every((type) => fits(type, value)))
      this.#possible = this.#possible.filter((type) => fits(type, value));
    if (!fits('decimal', value)) return;
    const { digits } = this;
    const parts = decimalParts(value);
    digits.whole = Math.max(digits.whole, parts[0].replace('-', '').length);
    digits.fraction = Math.max(digits.fraction, parts[1].length);
    digits.significant = Math.max(digits.significant, significantDigits(parts));
  }

  /** The type that all the item classes with this field agree on. */
  get defined(): ColumnType | undefined {
    const [only, other] = this.#definitions;
    return other || only === 'any' || only === 'price' ? undefined : only;
  }

  get type(): ColumnType {
    if (this.defined) return this.defined;
    if (!this.hasValues) return 'text';
    if (!this.#hasScalars) return 'json';
    if (this.isPrice && this.allFit('decimal')) return 'decimal';
    return this.#possible.find((type) => type !== 'decimal' || !this.#hasStrings) ?? 'text';
  }

  allFit(type: ColumnType): boolean {
    return type === 'text' || type === 'json' || this.#possible.includes(type);
  }
}

/** The fields of some items, in the order of their definitions and then of their first appearance. */
export class Survey {
  readonly #fields = new Map<string, Field>();
  readonly #classes = new Set<string>();

  constructor(private readonly source: OutputSource) {}

  /** Reads all the items, since the last one may bring a new field. */
  static async of(source: OutputSource): Promise<Field[]> {
    const survey = new Survey(source);
    for await (const item of source.items()) await survey.add(item);
    return survey.fields;
  }

  get fields(): Field[] {
    return [...this.#fields.values()];
  }

  async add({ type, data }: OutputItem): Promise<void> {
    if (!this.#classes.has(type)) {
      this.#classes.add(type);
      const types = Object.entries((await this.source.fieldTypes?.(type)) ?? {});
      for (const [name, defined] of types) this.#field(name).define(defined);
    }
    for (const name of Object.keys(data)) this.#field(name).add(data[name]);
  }

  #field(name: string): Field {
    return entry(this.#fields, name, () => new Field(name));
  }
}

export interface Column {
  name: string;
  type: ColumnType;
  field: Field;
  /** Undefined for null. Any other value fits the type. */
  valueIn(data: OutputItem['data']): unknown;
}

export function fieldValue(data: OutputItem['data'], name: string): unknown {
  return Object.hasOwn(data, name) ? (data[name] ?? undefined) : undefined;
}

/**
 * A field's column. An item is kept even if it breaks its definition, as with the price "on request". Such values go
 * to a second column, so that the first keeps its type.
 */
export function columnsOf(field: Field, type: ColumnType = field.type): Column[] {
  const { name } = field;
  if (field.allFit(type)) return [{ name, type, field, valueIn: (data) => fieldValue(data, name) }];
  const valueIf = (shouldFit: boolean) => (data: OutputItem['data']) => {
    const value = fieldValue(data, name);
    return value !== undefined && fits(type, value) === shouldFit ? value : undefined;
  };
  return [
    { name, type, field, valueIn: valueIf(true) },
    { name: `${name}__text`, type: 'text', field, valueIn: valueIf(false) },
  ];
}

export function warnOfSecondColumn(output: string, [first, second]: Column[]): void {
  if (!first || !second) return;
  warn(`${output}: some values of "${first.name}" are not of its type, ${first.type}. They are in "${second.name}".`);
}

/** The columns of a file. Its readers ignore the case of names, so `Name` after `name` becomes `Name_2`. */
export async function fileColumns(source: OutputSource, file: string): Promise<Column[]> {
  const groups = (await Survey.of(source)).map((field) => columnsOf(field));
  for (const group of groups) warnOfSecondColumn(file, group);
  const taken = new Set<string>();
  const columns = groups.flat().map((column) => {
    const base = column.name.replaceAll('\0', '_') || '_';
    let name = base;
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${base}_${count}`;
    taken.add(name.toLowerCase());
    if (name !== column.name) warn(`${file}: the field "${column.name}" is in the column "${name}".`);
    return { ...column, name };
  });
  // A table needs a column, even if there are no items.
  return columns.length ? columns : columnsOf(new Field('url'));
}

/** A name as SQL, which can then be nothing but a name. */
export function quotedName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

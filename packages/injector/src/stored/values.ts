import {
  ExactInteger,
  HttpResponse,
  isPlainObject,
  parseJson,
  stringifyJson,
  type Type,
  UsageError,
} from '@crawlee-poet/core';
import { responseFrom, responseInfo } from './responses.ts';

/** The key that marks a value which JSON has no form for: `{ "$": "Date", "value": "…" }`. */
const TAG = '$';

interface Kind<T = never> {
  is(value: unknown): boolean;
  to(value: T, inner: (part: unknown) => unknown): unknown;
  from(json: never): unknown;
}

const KINDS: Record<string, Kind> = {
  undefined: { is: (value) => value === undefined, to: () => null, from: () => undefined },
  number: { is: (value) => typeof value === 'number' && !Number.isFinite(value), to: String, from: Number },
  bigint: { is: (value) => typeof value === 'bigint', to: String, from: BigInt },
  integer: { is: (value) => value instanceof ExactInteger, to: String, from: ExactInteger.from },
  Date: {
    is: (value) => value instanceof Date,
    to: (date: Date) => date.toJSON(),
    from: (text: string) => new Date(text ?? Number.NaN),
  },
  URL: { is: (value) => value instanceof URL, to: String, from: (text: string) => new URL(text) },
  bytes: {
    is: (value) => value instanceof Uint8Array,
    to: (bytes: Uint8Array) => Buffer.from(bytes).toString('base64'),
    from: (text: string) => Buffer.from(text, 'base64'),
  },
  Map: {
    is: (value) => value instanceof Map,
    to: (map: Map<unknown, unknown>, inner) => inner([...map]),
    from: (entries: []) => new Map(entries),
  },
  Set: {
    is: (value) => value instanceof Set,
    to: (set: Set<unknown>, inner) => inner([...set]),
    from: (values: []) => new Set(values),
  },
  HttpResponse: {
    is: (value) => value instanceof HttpResponse,
    to: (response: HttpResponse, inner) => inner([responseInfo(response), response.body]),
    from: ([info, body]: Parameters<typeof responseFrom>) => responseFrom(info, body),
  },
  object: {
    is: (value) => isPlainObject(value) && TAG in value,
    to: (object: object, inner) => inner(Object.entries(object)),
    from: Object.fromEntries,
  },
};

type WithFromJson = Type & { fromJSON?(json: unknown): unknown };

/** A user's own input as JSON: what its `toJSON()` gives if its class has `fromJSON()`, else its properties. */
export function ownInputToJson(type: WithFromJson, input: object): unknown {
  const refuse = (why: string): never => {
    throw new UsageError(
      `Cannot store the input ${type.name}: ${why}. Give its class toJSON() and static fromJSON(), or set ` +
        '"stored: false" on its provider.',
    );
  };
  const open = new Set<unknown>();
  const toJson = (value: unknown): unknown => {
    const [name, kind] = Object.entries(KINDS).find(([, { is }]) => is(value)) ?? [];
    if (!kind && (value === null || !/object|function|symbol/.test(typeof value))) return value;
    if (open.has(value)) refuse('it refers to itself');
    open.add(value);
    try {
      if (kind) return { [TAG]: name, value: kind.to(value as never, toJson) };
      if (Array.isArray(value)) return value.map(toJson);
      if (isPlainObject(value)) return mapValues(value, toJson);
      return refuse(`it holds a ${Object(value).constructor.name}`);
    } finally {
      open.delete(value);
    }
  };
  if (type.fromJSON) return parseJson(stringifyJson(input));
  if (!isPlainObject(input) && input.constructor !== type)
    refuse(`it is a ${input.constructor.name}, and would come back as a plain ${type.name}`);
  if (hasHiddenState(input.constructor as Type)) refuse('it has state that cannot be read from outside');
  return toJson({ ...input });
}

export function ownInputFromJson(type: WithFromJson, json: unknown): unknown {
  if (type.fromJSON) return type.fromJSON(json);
  return Object.create(type.prototype, Object.getOwnPropertyDescriptors(fromJson(json)));
}

function fromJson(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(fromJson);
  if (!isPlainObject(json)) return json;
  return TAG in json ? KINDS[String(json[TAG])]?.from(fromJson(json.value) as never) : mapValues(json, fromJson);
}

function mapValues(object: object, change: (value: unknown) => unknown): object {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
}

/** `#private` fields, and the insides of built-ins such as Map, would be lost without a word. */
function hasHiddenState(type: Type | undefined): boolean {
  if (!type || type === Object || type === Function.prototype) return false;
  return /\bthis\.#|\[native code\]/.test(String(type)) || hasHiddenState(Object.getPrototypeOf(type));
}

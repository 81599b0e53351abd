import { isPlainObject } from '@crawlee-poet/core';

/** The fields in which the standard items, and their parts, have pictures. */
const PICTURE_FIELDS = ['mainImage', 'images'];

/** The place in an item's data that names a file. What becomes of the file is written into it. */
export interface Reference {
  url: string;
  path?: string;
  sha256?: string;
  error?: string;
}

/** The `{ url }` objects under `mainImage` and `images`, at any depth. */
export function picturesIn(data: unknown): Reference[] {
  if (Array.isArray(data)) return data.flatMap(picturesIn);
  if (!isPlainObject(data)) return [];
  return Object.entries(data).flatMap(([name, value]) =>
    PICTURE_FIELDS.includes(name) ? [value].flat().filter(isReference) : picturesIn(value),
  );
}

/** The files in a field such as `manual` or `variants.datasheet`. A bare URL there is replaced by `{ url }`. */
export function filesAt(data: unknown, path: string): Reference[] {
  if (Array.isArray(data)) return data.flatMap((one) => filesAt(one, path));
  if (!isPlainObject(data)) return [];
  if (Object.hasOwn(data, path)) {
    data[path] = withReferences(data[path]);
    return [data[path]].flat().filter(isReference);
  }
  const [, name = '', rest = ''] = /^([^.]+)\.(.+)$/.exec(path) ?? [];
  if (!rest || !Object.hasOwn(data, name)) return [];
  // `videos.url` means the same as `videos`.
  return rest === 'url' ? filesAt(data, name) : filesAt(data[name], rest);
}

function withReferences(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withReferences);
  return isAddress(value) ? { url: value } : value;
}

function isReference(value: unknown): value is Reference {
  return isPlainObject(value) && isAddress(value.url);
}

function isAddress(value: unknown): value is string {
  return typeof value === 'string' && !!value.trim();
}

import { z } from 'zod';
import type { Type } from '../dependencies/dependency.ts';
import { isSubclass } from '../dependencies/dependency.ts';
import { UsageError } from '../errors.ts';
import { buildItem, defineItem, definitionOf } from './item.ts';
import { ProbabilityMetadata } from './metadata.ts';
import { absoluteUrl, many, one, text } from './values.ts';

export class Header extends defineItem({
  name: z.string().describe('The name of the header.'),
  value: z.string().describe('Its value.'),
}) {}

/** A request as data. A spider can pass it to `follow`. */
export class Request extends defineItem({
  url: absoluteUrl.describe('The URL to request.'),
  method: z.string().default('GET').describe('The HTTP method.'),
  body: text('The body, in Base64.'),
  headers: many(Header, 'Headers to send.'),
  name: text('The text of the link.'),
}) {
  get bodyBytes(): Buffer | null {
    return this.body === null ? null : Buffer.from(this.body, 'base64');
  }

  /**
   * This request as one of another request class. Fields that the class lacks are left out.
   *
   * @example const link = request.cast(ProbabilityRequest);
   */
  cast<T extends Request>(type: Type<T>): T {
    if (typeof type !== 'function' || !isSubclass(type, Request))
      throw new UsageError('cast() takes Request or a class that extends it, such as ProbabilityRequest.');
    const { fields } = definitionOf(type);
    const shared = Object.entries(this).filter(([name]) => fields.has(name));
    return buildItem(type, { ...this.unknownFields, ...Object.fromEntries(shared) }, 'json');
  }
}

export class ProbabilityRequest extends Request.extend({
  metadata: one(ProbabilityMetadata, 'How likely the link leads to what the list promises.'),
}) {}

/** Whether an item class is for steering a crawl: it has requests among its fields, or is a template of one. */
export function holdsRequests(type: Type): boolean {
  if ('request' in type.prototype) return true;
  return [...definitionOf(type).fields.values()].some(({ nested, element }) => {
    const inner = (nested ?? element?.nested)?.type;
    return !!inner && isSubclass(inner, Request);
  });
}

import type { Type } from '../dependencies/dependency.ts';
import { definitionOf } from '../items/item.ts';
import { priceProcessor, requestListProcessor, requestProcessor } from '../processors/public.ts';
import type { Processor } from './field.ts';

const BY_FIELD_NAME: Readonly<Record<string, Processor>> = {
  price: priceProcessor,
  regularPrice: priceProcessor,
  items: requestListProcessor,
  subCategories: requestListProcessor,
  nextPage: requestProcessor,
};

/** The default processors of a standard item's fields. */
export function processorsFor(item: Type): Record<string, readonly Processor[]> {
  const { fields } = definitionOf(item);
  const own = Object.entries(BY_FIELD_NAME).filter(([name]) => fields.has(name));
  return Object.fromEntries(own.map(([name, processor]) => [name, [processor]]));
}

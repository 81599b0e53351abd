import { Item, keepingEmpty } from '../items/item.ts';
import { isPlainObject } from '../text/stable-json.ts';

/**
 * Makes a crawl's output keep nulls and empty lists. List it after any pipeline that makes new items.
 *
 * @example pipelines = [KeepEmptyPipeline];
 */
export class KeepEmptyPipeline {
  process(item: unknown): void {
    if (item instanceof Item) keepingEmpty.add(item);
    else if (Array.isArray(item) || isPlainObject(item)) for (const part of Object.values(item)) this.process(part);
  }
}

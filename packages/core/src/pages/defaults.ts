import type { Type } from '../dependencies/dependency.ts';
import { joinUrl, type UrlLike } from '../inputs/urls.ts';
import { definitionOf } from '../items/item.ts';
import { partUrlProcessor, processorsFor } from './default-processors.ts';
import { derivedFieldsOf } from './derived.ts';
import { fieldMarks, type Processor } from './field.ts';
import { defaultBodies } from './field-table.ts';
import { Extractor, linkEncodingOf, ownersBaseUrl } from './pages.ts';
import { partsProcessor } from './parts.ts';
import { returns } from './returns.ts';

export type DefaultFields = Record<string, (page: Extractor<unknown>) => unknown>;
export type Processors = Record<string, readonly Processor[]>;

const NOTHING_KNOWN = Object.freeze({});

/** An extractor for a part of an item. Its links are relative to the page that returns it. */
export class PartExtractor<T> extends Extractor<T> {
  get baseUrl(): string | null {
    return ownersBaseUrl(this);
  }

  urljoin(link: UrlLike): string {
    return joinUrl(this.baseUrl, link, linkEncodingOf(this));
  }
}

/** Makes a class return a standard item, with its default processors, its derived fields and these others. */
export function withDefaults<C extends Type>(page: C, item: Type, fields: DefaultFields, special: Processors): C {
  for (const [name, derive] of Object.entries(derivedFieldsOf(item))) {
    if (!fields[name]) defineDefault(page, name, (one) => derive(one, NOTHING_KNOWN));
  }
  for (const [name, compute] of Object.entries(fields)) defineDefault(page, name, compute);
  const processors = processorsFor(item);
  for (const [name, { nested, element }] of definitionOf(item).fields) {
    if (nested ?? element?.nested) processors[name] = [...(processors[name] ?? []), partsProcessor(name, extractorFor)];
  }
  return returns(item)(Object.assign(page, { processors: { ...processors, ...special } }));
}

export function withPartDefaults<C extends Type>(extractor: C, part: Type): C {
  return withDefaults(extractor, part, {}, { url: [partUrlProcessor], canonicalUrl: [partUrlProcessor] });
}

function extractorFor(part: Type): new () => Extractor<unknown> {
  return withPartDefaults(class extends PartExtractor<unknown> {}, part);
}

function defineDefault(page: Type, name: string, compute: DefaultFields[string]): void {
  function get(this: Extractor<unknown>): unknown {
    return compute(this);
  }
  fieldMarks.set(get, {});
  defaultBodies.add(get);
  Object.defineProperty(page.prototype, name, { get, configurable: true });
}

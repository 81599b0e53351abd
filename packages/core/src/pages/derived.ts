import { isSubclass, type Type } from '../dependencies/dependency.ts';
import { UsageError } from '../errors.ts';
import { Article } from '../items/article.ts';
import { definitionOf } from '../items/item.ts';
import { htmlToText, textToHtml } from '../processors/markup-internal.ts';
import { currencyCodeOf, currencySeenOn, isCurrencyCode } from '../processors/numbers-internal.ts';
import { Selector, selectionOf } from '../selector/selector.ts';
import { type Extractor, ownerOf } from './pages.ts';
import { andThen } from './results.ts';
import { state } from './state.ts';

type Page = Extractor<unknown>;
/** The values to use unless the field that they derive from was overridden: an `Auto…Page`'s item, else nothing. */
type Known = Readonly<Record<string, unknown>>;
export type Derive = (page: Page, known: Known) => unknown;

/** A field that a page's author wrote, as opposed to a default. */
interface Written {
  /** The page or layout that has it. */
  page: object;
  /** What its body returned. */
  source: unknown;
  /** What the processors made of that. */
  value: unknown;
}

/** Reads a field for another that derives from it. `next` gets undefined if the field is only a default. */
function withWritten(page: Page, name: string, next: (written: Written | undefined) => unknown): unknown {
  return andThen(page[state].layout(), (layout) => {
    const writer = [layout as Page | undefined, page].find((one) => writes(one, name));
    if (!writer) return next(undefined);
    return andThen(writer[state].read(name), (value) =>
      next({ page: writer, source: writer[state].rawValues.get(name), value }),
    );
  });
}

/**
 * How to convert between a field and its `Html` or `Raw` counterpart, by suffix. The result still goes through that
 * field's processors.
 */
const TWINS: Readonly<Record<string, Record<'toTwin' | 'fromTwin', (written: Written) => unknown>>> = {
  Html: {
    toTwin: (written) => selectionOr(written, (text) => textToHtml(text)),
    fromTwin: (written) => selectionOr(written, (html) => htmlToText(html) || null),
  },
  Raw: {
    toTwin: ({ source }) => (typeof source === 'string' || selectionOf(source) ? source : null),
    // As a selection, a text that is no date gives null.
    fromTwin: (written) => selectionOr(written, Selector.fromValue),
  },
};

function selectionOr({ source, value }: Written, convert: (text: string) => unknown): unknown {
  if (typeof value !== 'string' || !value.trim()) return null;
  return selectionOf(source) ? source : convert(value);
}

/** The fields of an item that a page works out from its other fields. */
export function derivedFieldsOf(item: Type): Record<string, Derive> {
  const { fields } = definitionOf(item);
  const derived: Record<string, Derive> =
    fields.has('price') && fields.has('currency') ? { currency, currencyRaw } : {};
  for (const name of fields.keys()) {
    for (const [ending, { toTwin, fromTwin }] of Object.entries(TWINS)) {
      const twin = name + ending;
      if (!fields.has(twin) || (ending === 'Raw' && !isDateField(name))) continue;
      derived[twin] = following(twin, name, toTwin);
      derived[name] = following(name, twin, fromTwin);
    }
  }
  if (isSubclass(item, Article)) {
    for (const ending of ['', 'Raw'])
      derived[`datePublished${ending}`] = orModified(derived[`datePublished${ending}`], `dateModified${ending}`);
  }
  return derived;
}

/**
 * An article whose page reads only when it was changed has that as its date. A page that does read the date of
 * publication keeps its null, so that a selector that has stopped matching still shows.
 */
function orModified(own: Derive | undefined, modified: string): Derive {
  return (page, known) =>
    ifWritten(page, 'datePublished', (readsPublished) => {
      if (readsPublished || known.datePublished || known.datePublishedRaw) return own?.(page, known);
      return ifWritten(page, 'dateModified', (readsModified) =>
        readsModified ? page[state].read(modified) : own?.(page, known),
      );
    });
}

/** Tells `next` whether a page or its layout has its own field for a date, or for its `Raw` counterpart. */
function ifWritten(page: Page, date: string, next: (isWritten: boolean) => unknown): unknown {
  return andThen(page[state].layout(), (layout) =>
    next([layout as Page | undefined, page].some((one) => writes(one, date) || writes(one, `${date}Raw`))),
  );
}

function writes(page: Page | undefined, name: string): boolean {
  return page?.[state].table.fields.get(name)?.definition.isDefault === false;
}

export function isDateField(name: string): boolean {
  return /^(?:date[A-Z]\w*|\w+Date|validThrough)(?<!Raw)$/.test(name);
}

function following(name: string, source: string, convert: (written: Written) => unknown): Derive {
  return (page, known) =>
    withWritten(page, source, (written) =>
      written && written.value !== known[source] ? convert(written) : known[name],
    );
}

function currencyRaw(page: Page, known: Known): unknown {
  return withWritten(page, 'price', (price) => (price && currencySeenOn(price.page)?.raw) ?? known.currencyRaw);
}

function currency(page: Page, known: Known): unknown {
  const codeFor = (raw: unknown, code: string | null | undefined) => {
    if (typeof raw !== 'string') return code ?? known.currency;
    return code ?? (raw === known.currencyRaw || isSignOf(known.currency, raw) ? known.currency : null);
  };
  return (
    declaredCurrency(page) ??
    withWritten(page, 'currencyRaw', (raw) => {
      const code = typeof raw?.value === 'string' ? currencyCodeOf(raw.value) : null;
      if (code) return code;
      return withWritten(page, 'price', (price) => {
        const seen = price && currencySeenOn(price.page);
        return codeFor(raw?.value ?? seen?.raw, seen?.code);
      });
    })
  );
}

/** Whether a sign that many currencies share, such as `$` or `kr`, can mean this one. */
function isSignOf(currency: unknown, sign: string): boolean {
  if (!isCurrencyCode(currency)) return false;
  const options = { style: 'currency', currency: currency as string, currencyDisplay: 'narrowSymbol' } as const;
  const parts = new Intl.NumberFormat('en', options).formatToParts(1);
  return parts.some(({ type, value }) => type === 'currency' && value === sign.replace(/\.$/, ''));
}

/** `CURRENCY` on the page or its class, else on the page that it extracts a part of. */
function declaredCurrency(page: Page | undefined): unknown {
  if (!page) return undefined;
  const code: unknown = Reflect.get(page, 'CURRENCY') ?? Reflect.get(page.constructor, 'CURRENCY');
  if (code == null || typeof code === 'string') return code ?? declaredCurrency(ownerOf(page));
  throw new UsageError(`${page.constructor.name}.CURRENCY must be an ISO 4217 code, such as "USD".`);
}

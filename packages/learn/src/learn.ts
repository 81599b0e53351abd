import {
  BrowserResponse,
  checkOptionNames,
  definitionOf,
  didYouMean,
  HttpResponse,
  type Type,
  tableOf,
  UsageError,
} from '@crawlee-poet/core';
import { choose, chooseForAll, type Sample } from './choosing/choose.ts';
import { distanceFrom } from './choosing/cohesion.ts';
import { chooseRecords, fieldsOfRecords } from './choosing/records.ts';
import { type Example, type FieldExamples, fieldExamples } from './examples.ts';
import { locate, nearestText } from './locating/locate.ts';
import { PageIndex } from './locating/page-index.ts';
import { isSame, isUrl } from './locating/text.ts';
import { type Field, type Query, read, select } from './proposing/query.ts';
import { type Learned, type MissedValue, reportOn } from './result.ts';
import { builtIn, checkClassName, checkFieldName, hostsOf, siteName } from './writing/names.ts';
import { type FieldPlan, writeSource } from './writing/source.ts';

export interface LearnOptions {
  /** The name of the exported class. Default: after the site, as in `ShopPage`. */
  name?: string;
  /** A standard item for the page to serve, such as `Product`. Default: an item with the examples' fields. */
  item?: Type;
}

/** Selectors that match on nearly every page of a site, whatever its kind. */
const ON_ANY_PAGE = /^(?:h[1-3]|title|(?:meta|link|script)\b.*|\[itemprop="(?:name|url)"\])(?:::.*)?$/;
const MAX_REQUIRED = 4;

/**
 * Writes a page object that gives these values on these pages. It uses no network, and writes no file.
 *
 * @example
 * const page = new HttpResponse({ url: 'https://shop.example/p/1', body });
 * const { source, missed } = learn([{ page, values: { name: 'Steel kettle', price: '24.90' } }]);
 */
export function learn(examples: readonly Example[], options: LearnOptions = {}): Learned {
  checkOptionNames('learn()', options, ['name', 'item']);
  const isExample = (one: Example) => one?.page instanceof HttpResponse || one?.page instanceof BrowserResponse;
  if (!Array.isArray(examples) || !examples.every(isExample)) {
    throw new UsageError('learn() takes a list of { page, values }, where each page is an HttpResponse.');
  }
  const wanted = fieldExamples(examples);
  if (!wanted.length) throw new UsageError('No example has values. Give at least one, such as name="Steel kettle".');
  const urls = examples.map(({ page }) => page.url);
  const { item, name = `${siteName(urls[0] as string)}${item?.name ?? ''}Page` } = options;
  const base = item && basePageOf(item);
  checkClassName(name, base && [base.name]);
  for (const one of wanted) checkField(one, item);

  const pages = examples.map(({ page }) => new PageIndex(page));
  const missed: MissedValue[] = [];
  const drafts = wanted.map((one) => ({ examples: one, plan: learnField(one, pages, base, missed) }));
  const fields = drafts.flatMap(({ examples: one, plan }) => {
    const others = drafts.flatMap((draft) => (draft.plan && draft.plan !== plan ? [draft.plan.query] : []));
    return plan ? [nearOthers(plan, one, others, pages)] : [];
  });
  const isRendered = examples.some(({ page }) => page instanceof BrowserResponse);
  const plan = {
    name,
    base: base?.name,
    hosts: hostsOf(urls),
    isRendered,
    fields,
    required: requiredOf(fields, pages),
  };
  return { source: fields.length ? writeSource([plan]) : undefined, fields: reportOn(name, fields, pages), missed };
}

export function basePageOf(item: Type): Type {
  const base = builtIn(item.name) === item && builtIn(`${item.name}Page`);
  if (base) return base;
  throw new UsageError(
    `${item.name} is not a standard item such as Product. Leave the item out to get one of your own.`,
  );
}

/** A field of a standard page, with the processors that it gets there. */
export function standardField(base: Type, name: string): Field {
  const { item, defaults } = tableOf(base);
  const isList = !!definitionOf(item as Type).fields.get(name)?.element;
  return { name, isList, processors: defaults[name] };
}

function checkField(examples: FieldExamples, item: Type | undefined): void {
  const { name } = examples;
  checkFieldName(name, false);
  if (!item) return;
  const known = [...definitionOf(item).fields.keys()];
  if (!known.includes(name)) throw new UsageError(`${item.name} has no field "${name}".${didYouMean(name, known)}`);
  if ('records' in examples) {
    throw new UsageError(
      `"${name}" is a list of records, which only an item of your own can have. Leave the item out.`,
    );
  }
}

function learnField(
  examples: FieldExamples,
  pages: PageIndex[],
  base: Type | undefined,
  missed: MissedValue[],
): FieldPlan | undefined {
  const { name } = examples;
  if ('records' in examples) {
    const samples = pages.map((page, at) => ({ page, want: examples.records[at] }));
    const fields = fieldsOfRecords(
      samples.flatMap(({ want }) => want ?? []),
      examples.lists,
    );
    const choice = fields.length ? chooseRecords(samples, name, fields) : undefined;
    const parts = fields.flatMap((field) => {
      const part = choice?.fields.get(field);
      const all = samples.flatMap(({ page, want = [] }) =>
        want.map((one) => ({ scope: { page }, want: one.get(field.name) })),
      );
      missed.push(...missesOf(`${name}.${field.name}`, part?.misses ?? all));
      return part ? [{ field, query: part.query }] : [];
    });
    return choice && { field: { name, isList: true }, query: choice.root, parts };
  }
  const { isList, texts } = examples;
  const isLink = texts.every((some) => some?.every(isUrl) ?? true);
  const field = base ? standardField(base, name) : { name, isList, isLink };
  const samples = pages.map((page, at) => ({ scope: { page }, want: texts[at] }));
  const choice = chooseForAll(samples, field);
  missed.push(...missesOf(name, choice?.misses ?? samples));
  // A list is accepted when it has nearly all its examples. The user must hear of the others.
  for (const { scope, want = [] } of choice && field.isList ? samples : []) {
    const got = read(choice?.query ?? { steps: [] }, scope, field);
    const lost = want.filter((text) => !got.some((one) => isSame(one, text)));
    if (!choice?.misses.some((miss) => miss.scope === scope)) missed.push(...missesOf(name, [{ scope, want: lost }]));
  }
  return choice && { field, query: choice.query };
}

/** Chooses a text's selector again, now that it is known where the other fields are. */
function nearOthers(plan: FieldPlan, examples: FieldExamples, others: Query[], pages: PageIndex[]): FieldPlan {
  if ('records' in examples || plan.field.isList || plan.field.isLink || !others.length) return plan;
  const samples = pages.map((page, at) => ({ scope: { page }, want: examples.texts[at] }));
  const { page } = (samples.find(({ want }) => want?.length) as Sample).scope;
  return { ...plan, query: choose(samples, plan.field, { bias: distanceFrom(others, page) })?.query ?? plan.query };
}

/** The values that are not on their page. If all are, the fault is in how they fit together, so the first is named. */
function missesOf(field: string, samples: readonly Sample[]): MissedValue[] {
  const all = samples.flatMap(({ scope: { page }, want = [] }) =>
    want.map((value) => ({ page, value, isOnPage: locate({ page }, value).length > 0 })),
  );
  const absent = all.filter(({ isOnPage }) => !isOnPage);
  return (absent.length ? absent : all.slice(0, 1)).map(({ page, value, isOnPage }) => ({
    field,
    value,
    url: page.response.url,
    isOnPage,
    nearest: isOnPage ? undefined : nearestText(page, value),
  }));
}

/** The fields that tell this kind of page from the site's others. */
function requiredOf(fields: FieldPlan[], pages: PageIndex[]): FieldPlan[] {
  const isEverywhere = ({ query }: FieldPlan) => pages.every((page) => select(query.steps, { page }).length);
  const always = fields.filter(isEverywhere);
  const telling = always.filter(({ query }) => !ON_ANY_PAGE.test(query.steps[0]?.query ?? ''));
  return telling.length ? telling.slice(-MAX_REQUIRED) : always.length ? always : fields;
}

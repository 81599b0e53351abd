// Learning with no examples: the generic pages say what each page holds, and a selector must agree with most of that.
import {
  Article,
  ArticleNavigation,
  BrowserResponse,
  checkOptionNames,
  type HttpResponse,
  Product,
  ProductNavigation,
  type Type,
  UsageError,
} from '@crawlee-poet/core';
import type { Element } from 'domhandler';
import { type Choice, choose, type Sample } from './choosing/choose.ts';
import { chooseLinks } from './choosing/links.ts';
import { basePageOf, standardField } from './learn.ts';
import { genericItem, probabilityOf, type ReadGeneric, type Values } from './locating/generic-items.ts';
import { lineageOf, PageIndex } from './locating/page-index.ts';
import { isSame, keyOf, shapeLikeness } from './locating/text.ts';
import { featuresOf } from './proposing/features.ts';
import { elementsOf, type Field, type Query, read, textsIn } from './proposing/query.ts';
import { isSuperseded } from './repairing/likeness.ts';
import { type Learned, reportOn } from './result.ts';
import { checkClassName, hostsOf, siteName } from './writing/names.ts';
import { type FieldPlan, type PagePlan, writeSource } from './writing/source.ts';

export interface SiteSample {
  /** `Product` or `Article`. */
  item: Type;
  /** Pages that each show one item. Give at least two; ten are better. */
  itemPages: readonly (HttpResponse | BrowserResponse)[];
  /** The home page, categories and other pages that link to items. */
  listings: readonly (HttpResponse | BrowserResponse)[];
  /** The name of the item's page class. Default: after the site, as in `ShopProductPage`. */
  name?: string;
}

interface Kind {
  navigation: Type;
  /** The fields that one selector can give. */
  fields: string[];
  /** A page that lacks one of these is of another kind or layout. */
  required: string[];
}

const KINDS = new Map<Type, Kind>([
  [
    Product,
    {
      navigation: ProductNavigation,
      fields: ['name', 'price', 'regularPrice', 'sku', 'mpn', 'brand', 'description', 'images'],
      required: ['name', 'price'],
    },
  ],
  [
    Article,
    {
      navigation: ArticleNavigation,
      fields: ['headline', 'datePublished', 'description', 'articleBody', 'mainImage'],
      required: ['headline', 'articleBody'],
    },
  ],
]);

/** The share of the generic page's values that the other pages may overrule. */
const MAX_SLIPS = 0.25;
/** With no person to check it, a selector must rest on meaning. */
const MAX_COST = 9;
/** Any other field gives a wrong value where its selector fails, with no fallback, so its selector must be surer. */
const MAX_OPTIONAL_COST = 5;
/** Below this the generic page only guesses that a link is a category. */
const LEAST_CATEGORY_PROBABILITY = 0.25;
/** The built-in spiders follow such a link when they crawl a whole site, so a selector may give it too. */
const LEAST_ALLOWED_PROBABILITY = 0.15;

/** The item that lists links to this one. */
export function navigationOf(item: Type): Type {
  const kind = KINDS.get(item);
  if (kind) return kind.navigation;
  throw new UsageError(
    `Only Product and Article can be learned from an address alone. For ${item?.name}, give values.`,
  );
}

export async function learnSiteWith(readGeneric: ReadGeneric, sample: SiteSample): Promise<Learned> {
  checkOptionNames('learnSite()', sample, ['item', 'itemPages', 'listings', 'name']);
  const navigation = navigationOf(sample.item);
  const { item, itemPages, listings } = sample;
  if (!(itemPages?.length >= 2))
    throw new UsageError('Learning with no examples takes at least two pages with an item.');
  const urls = [...itemPages, ...listings].map(({ url }) => url);
  const name = sample.name ?? `${siteName(urls[0] as string)}${item.name}Page`;
  const navigationName = `${name.replace(new RegExp(`(?<=.)(${item.name})?Page$`), '')}NavigationPage`;
  checkClassName(name, [`Auto${item.name}Page`, `${item.name}Page`]);
  const taught = async (type: Type, responses: SiteSample['listings']) => {
    const pages = new Map<PageIndex, Values>();
    for (const page of responses.map((one) => new PageIndex(one)))
      pages.set(page, await genericItem(readGeneric, type, page));
    return pages;
  };
  const [details, lists] = [await taught(item, itemPages), await taught(navigation, listings)];
  const shared = { hosts: hostsOf(urls), isRendered: itemPages.some((one) => one instanceof BrowserResponse) };
  const plans: [PagePlan, Map<PageIndex, Values>][] = [
    [{ ...shared, name, ...itemPlan(item, details, [...lists.keys()]) }, details],
    [{ ...shared, name: navigationName, ...navigationPlan(navigation, lists, [...details.keys()]) }, lists],
  ];
  const learned = plans.filter(([{ fields }]) => fields.length);
  return {
    source: learned.length ? writeSource(learned.map(([plan]) => plan)) : undefined,
    fields: learned.flatMap(([plan, pages]) => reportOn(plan.name, plan.fields, [...pages.keys()])),
    missed: [],
  };
}

type Plan = Omit<PagePlan, 'name' | 'hosts'>;

function itemPlan(item: Type, pages: Map<PageIndex, Values>, listings: PageIndex[]): Plan {
  const kind = KINDS.get(item) as Kind;
  const fields = kind.fields.flatMap((name) => {
    const field = standardField(basePageOf(item), name);
    const isRequired = kind.required.includes(name);
    const query = isRequired || !isStandIn(name, kind, pages) ? agreedQuery(field, pages, isRequired) : undefined;
    return query ? [{ field, query }] : [];
  });
  const required = fields.filter(({ field }) => kind.required.includes(field.name));
  return {
    base: `Auto${item.name}Page`,
    comment: 'The fields that are not written here come from the generic page.',
    fields,
    required,
    needsAll: true,
    marker: markerOf(required, [...pages.keys()], listings),
  };
}

/** On a page with no SKU the generic page gives the model as one. Such pages do not show where a real SKU would be. */
function isStandIn(name: string, { fields }: Kind, pages: Map<PageIndex, Values>): boolean {
  const filled = [...pages.values()].filter((item) => item[name]);
  const repeats = (other: string) => filled.filter((item) => item[other] === item[name]).length > filled.length / 2;
  return fields.some((other) => other !== name && repeats(other));
}

function agreedQuery(field: Field, pages: Map<PageIndex, Values>, isRequired: boolean): Query | undefined {
  const samples = [...pages].map(([page, item]) => ({
    scope: { page },
    want: textsIn(item[field.name]),
    isWhole: true,
  }));
  // A value that is the same on every page cannot show which of its places is the field.
  if (new Set(samples.flatMap(({ want }) => want.slice(0, 1))).size < 2) return undefined;
  // Nor can lists of one entry show how a longer list is built.
  if (field.isList && samples.every(({ want }) => want.length < 2)) return undefined;
  const isSlip = ({ query }: Choice, { scope, want = [] }: Sample) => {
    const [got] = read(query, scope, field);
    // A page that lacks a required field falls back on the generic page, so nothing is lost.
    if (!got) return isRequired;
    const [element] = elementsOf(query, scope);
    const isOtherField = Object.values(pages.get(scope.page) ?? {}).some((value) => isSame(textsIn(value)[0], got));
    // A value inside the selector's text is a finer choice than the selector's, not a slip.
    const isFiner = !!want[0] && keyOf(got).includes(keyOf(want[0]));
    if (field.isList || isOtherField || isFiner || (element && isSuperseded(element))) return false;
    return samples.some((other) => other.want !== want && other.want[0] && shapeLikeness(got, other.want[0]) >= 0.7);
  };
  const accepts = (choice: Choice) => choice.misses.every((sample) => isSlip(choice, sample));
  const choice = choose(
    samples,
    { ...field, needs: field.processors ? 'selection' : undefined },
    { tolerance: MAX_SLIPS, accepts, maxCost: isRequired ? MAX_COST : MAX_OPTIONAL_COST },
  );
  return choice?.query;
}

/** An element around the required fields that no listing has. None is needed if no listing has those fields. */
function markerOf(required: FieldPlan[], pages: PageIndex[], listings: PageIndex[]): string | undefined {
  const passing = listings.filter((page) => required.every(({ field, query }) => read(query, { page }, field).length));
  if (!passing.length) return undefined;
  const page = pages[0] as PageIndex;
  const elements = required.flatMap(({ query }) => elementsOf(query, { page }).slice(0, 1));
  const around: Element[] = [...elements.flatMap(lineageOf), ...page.elements.slice(0, 1500).map(({ node }) => node)];
  const matches = (query: string) => (one: PageIndex) => one.response.css(query).length > 0;
  return around
    .flatMap((element) => featuresOf(element, { field: '' }).filter(({ cost }) => cost <= 2.5))
    .find(({ css }) => pages.every(matches(css)) && !passing.some(matches(css)))?.css;
}

function navigationPlan(navigation: Type, pages: Map<PageIndex, Values>, itemPages: PageIndex[]): Plan {
  const linksOf = (item: Values, name: string, least = 0) =>
    textsIn([item[name] ?? []].flat().filter((link) => probabilityOf(link) >= least));
  const everywhere = (name: string, least = 0) => [
    ...new Set([...pages.values()].flatMap((item) => linksOf(item, name, least))),
  ];
  const [items, categories] = [everywhere('items'), everywhere('subCategories', LEAST_CATEGORY_PROBABILITY)];
  const listings = [...everywhere('subCategories', LEAST_ALLOWED_PROBABILITY), ...everywhere('url')];
  const kinds = [
    { name: 'items', least: 0, allowed: items, others: listings },
    { name: 'subCategories', least: LEAST_CATEGORY_PROBABILITY, allowed: listings, others: items },
    { name: 'nextPage', least: 0, allowed: [], others: [...items, ...categories] },
  ];
  const fields = kinds.flatMap(({ name, least, ...context }) => {
    const field = standardField(basePageOf(navigation), name);
    const samples = [...pages].map(([page, item]) => ({ page, want: linksOf(item, name, least) }));
    const query = chooseLinks(samples, field, { ...context, itemPages });
    return query ? [{ field, query }] : [];
  });
  const isWhole = fields.length === kinds.length;
  return {
    base: `${isWhole ? '' : 'Auto'}${navigation.name}Page`,
    comment: isWhole ? undefined : 'The links that are not written here come from the generic page.',
    fields,
    required: fields.filter(({ field }) => field.isList),
  };
}

import type { Type } from '../dependencies/dependency.ts';
import { Article, ArticleList } from '../items/article.ts';
import { type Item, isEmpty } from '../items/item.ts';
import { JobPosting } from '../items/job-posting.ts';
import { Product, ProductList } from '../items/product.ts';

// biome-ignore lint/suspicious/noExplicitAny: an item's JSON, whose shape its class has checked
type Json = Record<string, any>;

const DOWNGRADES: readonly [Type<Item>, (json: Json) => Json][] = [
  [Product, (json) => withProbability(product(json))],
  [ProductList, productList],
  [Article, (json) => withProbability(article(json))],
  [ArticleList, articleList],
  [JobPosting, (json) => withProbability(jobPosting(json))],
];

/**
 * Rewrites products, articles, their lists and job postings as plain objects in the old Automatic Extraction schema.
 * Other items pass, and so do fields that the old schema has no place for.
 *
 * @example pipelines = [AutomaticExtractionPipeline];
 */
export class AutomaticExtractionPipeline {
  process(item: object): object {
    const downgrade = DOWNGRADES.find(([type]) => item instanceof type)?.[1];
    return downgrade ? downgrade((item as Item).toJSON({ keepEmpty: false })) : item;
  }
}

function filled(json: Json): Json {
  return Object.fromEntries(Object.entries(json).filter(([, value]) => !isEmpty(value)));
}

function urlsOf(parts: Json[] | undefined): unknown[] | undefined {
  return parts?.map(({ url }) => url);
}

function withProbability({ metadata, ...rest }: Json): Json {
  return { ...rest, probability: metadata?.probability ?? 1 };
}

function withImageUrls(json: Json): Json {
  return filled({ ...json, mainImage: json.mainImage?.url, images: urlsOf(json.images) });
}

function product(json: Json): Json {
  const { price, regularPrice, availability, currencyRaw, brand, additionalProperties, variants, ...others } = json;
  const { currency: _currency, features: _features, ...rest } = others;
  const offer = filled({ price, regularPrice, availability, currency: currencyRaw });
  return withImageUrls({
    ...rest,
    offers: isEmpty(offer) ? null : [offer],
    brand: brand?.name,
    additionalProperty: additionalProperties,
    hasVariants: variants?.map((variant: Json) => withProbability(product({ url: json.url, ...variant }))),
  });
}

function productList({ metadata: _metadata, categoryName: _categoryName, ...list }: Json): Json {
  return filled({ ...list, products: list.products?.map((entry: Json) => withProbability(product(entry))) });
}

function article({ authors, videos, audios, ...rest }: Json): Json {
  return withImageUrls({
    ...rest,
    author: authors?.find(({ nameRaw }: Json) => nameRaw)?.nameRaw,
    authorsList: authors?.flatMap(({ name }: Json) => name ?? []),
    videoUrls: urlsOf(videos),
    audioUrls: urlsOf(audios),
  });
}

function articleList({ metadata: _metadata, ...list }: Json): Json {
  return filled({ ...list, articles: list.articles?.map((entry: Json) => withProbability(article(entry))) });
}

function jobPosting({ jobTitle, datePublished, hiringOrganization, baseSalary, ...rest }: Json): Json {
  const { name, ...organization } = hiringOrganization ?? {};
  const { valueMax, currencyRaw, ...salary } = baseSalary ?? {};
  // The old schema has a JSON number here. An amount that is none stays as it is, under its own name.
  const amount = /^\d+(\.\d+)?$/.test(valueMax) ? { value: Number(valueMax) } : { valueMax };
  return filled({
    ...rest,
    title: jobTitle,
    datePosted: datePublished,
    hiringOrganization: filled({ ...organization, raw: name }),
    baseSalary: filled({ ...salary, ...amount, currency: currencyRaw ?? salary.currency }),
  });
}

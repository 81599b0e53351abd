import type { Type } from '../dependencies/dependency.ts';
import { ArticleFromList } from '../items/article.ts';
import { ProductFromList, ProductVariant } from '../items/product.ts';
import type { Selector } from '../selector/selector.ts';
import { PartExtractor, withPartDefaults } from './defaults.ts';
import { type Extractor, SelectorExtractor } from './pages.ts';

type Statics = Pick<typeof Extractor, 'processors' | 'fields'>;
type ExtractorClass<I> = Statics & (new <T extends I = I>() => PartExtractor<T>);
type SelectorExtractorClass<I> = Statics &
  (new <T extends I = I>(
    selector: Selector,
    options?: { baseUrl?: string },
  ) => SelectorExtractor<T>);

function extractorFor<I>(part: Type<I>): ExtractorClass<I> {
  return withPartDefaults(class extends PartExtractor<I> {}, part) as ExtractorClass<I>;
}

function selectorExtractorFor<I>(part: Type<I>): SelectorExtractorClass<I> {
  return withPartDefaults(class extends SelectorExtractor<I> {}, part) as SelectorExtractorClass<I>;
}

export class ProductFromListExtractor<T extends ProductFromList = ProductFromList> extends extractorFor(
  ProductFromList,
)<T> {}
export class ProductFromListSelectorExtractor<T extends ProductFromList = ProductFromList> extends selectorExtractorFor(
  ProductFromList,
)<T> {}

export class ProductVariantExtractor<T extends ProductVariant = ProductVariant> extends extractorFor(
  ProductVariant,
)<T> {}
export class ProductVariantSelectorExtractor<T extends ProductVariant = ProductVariant> extends selectorExtractorFor(
  ProductVariant,
)<T> {}

export class ArticleFromListExtractor<T extends ArticleFromList = ArticleFromList> extends extractorFor(
  ArticleFromList,
)<T> {}
export class ArticleFromListSelectorExtractor<T extends ArticleFromList = ArticleFromList> extends selectorExtractorFor(
  ArticleFromList,
)<T> {}

import { defineItem } from './item.ts';
import { ListMetadata } from './metadata.ts';
import { ProbabilityRequest, Request } from './request.ts';
import { many, one, pageNumber, pageUrl, text } from './values.ts';

const category = {
  categoryName: text('The name of the category.'),
  subCategories: many(ProbabilityRequest, 'Links to narrower categories.'),
};
const paging = { nextPage: one(Request, 'The link to the next page of this listing.'), pageNumber };

export class ProductNavigationMetadata extends ListMetadata {}

export class ProductNavigation extends defineItem({
  url: pageUrl,
  ...category,
  items: many(ProbabilityRequest, 'Links to products.'),
  ...paging,
  metadata: one(ProductNavigationMetadata, 'About the extraction.'),
}) {}

export class ArticleNavigationMetadata extends ListMetadata {}

export class ArticleNavigation extends defineItem({
  url: pageUrl,
  ...category,
  items: many(ProbabilityRequest, 'Links to articles.'),
  ...paging,
  metadata: one(ArticleNavigationMetadata, 'About the extraction.'),
}) {}

export class JobPostingNavigationMetadata extends ListMetadata {}

export class JobPostingNavigation extends defineItem({
  url: pageUrl,
  items: many(ProbabilityRequest, 'Links to job postings.'),
  ...paging,
  metadata: one(JobPostingNavigationMetadata, 'About the extraction.'),
}) {}

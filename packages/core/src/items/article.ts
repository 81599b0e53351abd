import { Audio, Breadcrumb, Image, Video } from './components.ts';
import { defineItem } from './item.ts';
import { DetailsMetadata, ListMetadata, ProbabilityMetadata } from './metadata.ts';
import { canonicalUrl, date, language, many, one, pageUrl, rawDate, text, url } from './values.ts';

export class Author extends defineItem({
  name: text('The author\'s name, without titles or a leading word such as "By".'),
  nameRaw: text('The byline as the page shows it.'),
  email: text("The author's email address."),
  url: url("The URL of the author's page."),
}) {}

const summary = {
  headline: text('The title of the article.'),
  datePublished: date('When it was published.'),
  datePublishedRaw: rawDate('datePublished'),
  authors: many(Author, 'Who wrote it.'),
  inLanguage: language,
  mainImage: one(Image, 'The image that leads the article.'),
  images: many(Image, 'All images of the article.'),
  articleBody: text('The body, as plain text.'),
};

export class ArticleMetadata extends DetailsMetadata {}

export class Article extends defineItem({
  url: pageUrl,
  canonicalUrl,
  ...summary,
  articleBodyHtml: text('The body, as normalised HTML.'),
  description: text('A short summary.'),
  dateModified: date('When it was last changed.'),
  dateModifiedRaw: rawDate('dateModified'),
  breadcrumbs: many(Breadcrumb, 'The way from the home page to the article.'),
  videos: many(Video, 'The videos in the body.'),
  audios: many(Audio, 'The recordings in the body.'),
  metadata: one(ArticleMetadata, 'About the extraction.'),
}) {}

export class ArticleFromList extends defineItem({
  url: url('The URL of the article.'),
  ...summary,
  metadata: one(ProbabilityMetadata, 'How likely the entry is an article.'),
}) {}

export class ArticleListMetadata extends ListMetadata {}

export class ArticleList extends defineItem({
  url: pageUrl,
  canonicalUrl,
  breadcrumbs: many(Breadcrumb, 'The way from the home page to the listing.'),
  articles: many(ArticleFromList, 'The articles, in the order shown.'),
  metadata: one(ArticleListMetadata, 'About the extraction.'),
}) {}

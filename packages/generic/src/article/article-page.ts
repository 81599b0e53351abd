import {
  Article,
  cleanHtml,
  detached,
  extractImages,
  extractText,
  field,
  genericRegistry,
  htmlToText,
  returns,
  type Selector,
  textToHtml,
} from '@crawlee-poet/core';
import { ContentPage } from '../content/content-page.ts';
import { ArticleAnalysis } from './analysis.ts';
import { type Credit, findAuthors } from './byline.ts';
import { excerptOf } from './excerpt.ts';
import { headlineText, withoutSiteName } from './headline.ts';
import { articleProbability } from './probability.ts';

type Located = { url: string };

const VIDEO_FRAME = /\/(?:embed|videos?|player)\b|\/\/player\./;

@genericRegistry.handleUrls('')
@returns(Article)
export class GenericArticlePage extends ContentPage<Article> {
  #foundPictures: string[] | undefined;
  #illustrated: Selector | null | undefined;

  @field override get url(): string {
    return this.response.url;
  }

  @field get canonicalUrl(): string | null {
    return this.canonical;
  }

  @field get headline(): string | null {
    const { headline, titles, entity } = this.#reading;
    if (headline) return detached(headlineText(headline, this.links.outline, titles));
    return entity?.text('headline') ?? (titles[0] ? withoutSiteName(titles[0]) : null);
  }

  @field get articleBody(): string | null {
    const { body } = this.#reading;
    return this.#declaredBody ?? (body && extractText(excerptOf(this.links.outline, body, false)));
  }

  @field get articleBodyHtml(): string | null {
    const declared = this.#declaredBody;
    return declared ? textToHtml(declared) : this.#excerpt && cleanHtml(this.#excerpt, { baseUrl: this.baseUrl });
  }

  @field get description(): string | null {
    const { meta } = this.data;
    return meta['og:description'] ?? meta.description ?? this.#reading.entity?.text('description') ?? null;
  }

  @field get authors(): Credit[] {
    return findAuthors(this.#reading);
  }

  @field get datePublished(): string | null {
    return this.#reading.date('published')?.iso ?? null;
  }

  @field get datePublishedRaw(): string | null {
    return this.#reading.date('published')?.raw ?? null;
  }

  @field get dateModified(): string | null {
    return this.#reading.date('modified')?.iso ?? null;
  }

  @field get dateModifiedRaw(): string | null {
    return this.#reading.date('modified')?.raw ?? null;
  }

  @field get inLanguage(): string | null {
    return this.#reading.language;
  }

  @field get breadcrumbs(): object[] | null {
    return this.trail;
  }

  @field get mainImage(): Located | null {
    const { entity } = this.#reading;
    const { meta } = this.data;
    const declared = entity?.entity('image') ? entity.text('image.url', 'image.contentUrl') : entity?.text('image');
    return this.#located([declared, meta['og:image'], meta['twitter:image'], ...this.#pictures])[0] ?? null;
  }

  @field get images(): Located[] {
    return this.#located([this.mainImage?.url, ...this.#pictures]);
  }

  @field get videos(): Located[] {
    const frames = this.#sources('iframe').filter((source) => VIDEO_FRAME.test(source));
    return this.#located([...this.#sources('video, video source'), ...frames]);
  }

  @field get audios(): Located[] {
    return this.#located(this.#sources('audio, audio source'));
  }

  @field get metadata(): object {
    return { ...this.downloaded, probability: articleProbability(this.#reading) };
  }

  get #reading(): ArticleAnalysis {
    return ArticleAnalysis.of(this.links, this.data);
  }

  get #excerpt(): Selector | null {
    const { body } = this.#reading;
    this.#illustrated ??= body && excerptOf(this.links.outline, body, true);
    return this.#illustrated;
  }

  /** The text in the structured data, where the page shows little of it until its scripts have run. */
  get #declaredBody(): string | null {
    const { entity, body } = this.#reading;
    const [text] = entity?.syntax === 'json-ld' ? entity.all('articleBody') : [];
    const shown = body?.blocks.reduce((sum, { size }) => sum + size, 0) ?? 0;
    if (typeof text !== 'string' || shown > 600 || text.length <= shown * 3) return null;
    return /<\/\w+>/.test(text) ? htmlToText(text) : detached(text.trim()) || null;
  }

  get #pictures(): string[] {
    this.#foundPictures ??= (this.#excerpt && extractImages(this.#excerpt, { baseUrl: this.baseUrl })) ?? [];
    return this.#foundPictures;
  }

  #sources(query: string): string[] {
    return this.#excerpt?.css(query).flatMap((one) => one.attr('src') ?? one.attr('data-src') ?? []) ?? [];
  }

  #located(links: readonly (string | null | undefined)[]): Located[] {
    return [...new Set(links.flatMap((link) => this.links.resolve(link)?.href ?? []))].map((url) => ({ url }));
  }
}

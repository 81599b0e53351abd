import { collapseSpaces, detached } from '@crawlee-poet/core';
import { type Box, type Run } from '../content/box.ts';
import { languageOf } from '../content/language.ts';
import type { Links } from '../content/links.ts';
import { memo } from '../content/memo.ts';
import type { Entity } from '../structured-data/entity.ts';
import type { StructuredData } from '../structured-data/structured-data.ts';
import { type Body, findBody } from './body.ts';
import { type Dated, findDate } from './dates.ts';
import { findHeadline } from './headline.ts';
import { findNearBoxes, findNearRuns } from './surroundings.ts';

const ARTICLE_TYPE = /(?:Article|BlogPosting|^Report)$/i;
const readingOf = memo<Links, ArticleAnalysis>();

/** A page, read as an article. */
export class ArticleAnalysis {
  /** Every article that the structured data describes. */
  readonly entities: Entity[];
  /** The one that is about this page. */
  readonly entity: Entity | null;
  /** What the page calls itself, the most exact first. */
  readonly titles: string[];
  readonly headline: Box | null;
  readonly body: Body | null;
  readonly #dates = new Map<string, Dated | null>();
  #nearRuns: Run[] | undefined;
  #nearBoxes: Box[] | undefined;

  static of(links: Links, data: StructuredData): ArticleAnalysis {
    return readingOf(links, () => new ArticleAnalysis(links, data));
  }

  private constructor(
    readonly links: Links,
    readonly data: StructuredData,
  ) {
    const { outline } = links;
    const titles = [data.meta['og:title'], data.meta['twitter:title'], collapseSpaces(outline.title)];
    this.entities = data.entities.filter(({ types }) => types.some((type) => ARTICLE_TYPE.test(type)));
    this.entity = this.#ownEntity(titles.join(' '));
    this.titles = [this.entity?.text('headline'), ...titles].flatMap((one) =>
      one ? [detached(one.slice(0, 300))] : [],
    );
    this.headline = findHeadline(outline, this.titles);
    this.body = findBody(outline, this.headline);
  }

  /** As an ISO 639 code. */
  get language(): string | null {
    return this.languageTag?.slice(0, 2).toLowerCase() ?? null;
  }

  /** With its region, which settles the order of day and month. */
  get languageTag(): string | null {
    return languageOf(this.links.outline, this.data, this.entity?.text('inLanguage'));
  }

  get nearBoxes(): readonly Box[] {
    this.#nearBoxes ??= findNearBoxes(this);
    return this.#nearBoxes;
  }

  get nearRuns(): readonly Run[] {
    this.#nearRuns ??= findNearRuns(this);
    return this.#nearRuns;
  }

  date(kind: 'published' | 'modified'): Dated | null {
    if (!this.#dates.has(kind)) this.#dates.set(kind, findDate(this, kind));
    return this.#dates.get(kind) ?? null;
  }

  /** Teasers are marked up as articles too, and those name another address. */
  #ownEntity(titles: string): Entity | null {
    const { links } = this;
    const paths = links.ownPaths();
    const isHere = (entity: Entity) => paths.includes(links.resolve(entity.text('url'))?.pathname ?? '');
    const entities = this.entities.slice(0, 100);
    return (
      entities.find((entity) => titles.includes(entity.text('headline', 'name') ?? '\0')) ??
      entities.find(isHere) ??
      (entities.length < 3 ? (entities[0] ?? null) : null)
    );
  }
}

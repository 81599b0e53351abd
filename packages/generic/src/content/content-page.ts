import { detached, extractBreadcrumbs, Selector } from '@crawlee-poet/core';
import { DataPage } from '../structured-data/data-page.ts';
import { breadcrumbsIn, type Crumb } from '../structured-data/values.ts';
import { Links } from './links.ts';

/** What the generic pages for articles, listings and searches share. */
export abstract class ContentPage<T> extends DataPage<T> {
  protected get links(): Links {
    return Links.of(this.response);
  }

  protected get canonical(): string | null {
    return this.links.related('canonical')[0]?.url.href ?? null;
  }

  protected get heading(): string | null {
    const { title, outline } = this.links;
    return title && detached(outline.textOf(title));
  }

  protected get trail(): Crumb[] | null {
    const crumbs = breadcrumbsIn(this.data, this.baseUrl) ?? this.#shownTrail;
    return crumbs?.map(({ name, url }) => ({ name, url: this.links.resolve(url)?.href ?? null })) ?? null;
  }

  get #shownTrail(): Crumb[] | null {
    const { links } = this;
    const shown = links.outline.boxes.find((box) => links.regionOf(box) === 'breadcrumbs');
    return shown ? extractBreadcrumbs(Selector.fromNode(shown.element), { baseUrl: this.baseUrl }) : null;
  }
}

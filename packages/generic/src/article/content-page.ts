import { AnyResponse, type Dependency, detached, extractBreadcrumbs, ResponsePage, Selector } from '@crawlee-poet/core';
import { Links } from '../navigation/links.ts';
import { StructuredData } from '../structured-data/structured-data.ts';

/** What the generic pages for articles, listings and searches share. */
export abstract class ContentPage<T> extends ResponsePage<T, AnyResponse> {
  static override inject: readonly Dependency[] = [AnyResponse, StructuredData];

  constructor(
    response: AnyResponse,
    protected readonly data: StructuredData,
  ) {
    super(response);
  }

  protected get links(): Links {
    return Links.of(this.response);
  }

  protected get downloaded(): { dateDownloaded: string } {
    return { dateDownloaded: `${new Date().toISOString().slice(0, 19)}Z` };
  }

  protected get canonical(): string | null {
    return this.links.related('canonical')[0]?.url.href ?? null;
  }

  protected get heading(): string | null {
    const { title, outline } = this.links;
    return title && detached(outline.textOf(title));
  }

  protected get trail(): { name: string | null; url: string | null }[] | null {
    const { links } = this;
    const entries = this.data.ofType('BreadcrumbList')[0]?.entities('itemListElement') ?? [];
    const declared = entries
      .toSorted((a, b) => Number(a.text('position')) - Number(b.text('position')))
      .map((entry) => {
        const item = entry.entity('item');
        const url = links.resolve(item ? (item.text('url') ?? item.id) : entry.text('item', 'url'));
        return { name: entry.text('name', 'item.name'), url: url?.href ?? null };
      });
    if (declared.length && declared.every(({ name }) => name)) return declared;
    const shown = links.outline.boxes.find((box) => links.regionOf(box) === 'breadcrumbs');
    const crumbs = shown && extractBreadcrumbs(Selector.fromNode(shown.element), { baseUrl: this.baseUrl });
    return crumbs?.map(({ name, url }) => ({ name, url: links.resolve(url)?.href ?? null })) ?? null;
  }
}

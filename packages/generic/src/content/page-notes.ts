import { injectable } from '@crawlee-poet/core';
import type { StructuredData } from '../structured-data/structured-data.ts';
import { webUrl } from '../structured-data/values.ts';

export interface ProductGroup {
  /** Equal on two pages that show the same products in the same kind of element. */
  key: string;
  urls: string[];
}

/**
 * What a generic page saw and its item has no field for. A request has one, which the built-in spiders read. It stays
 * empty where a user's page object serves.
 */
@injectable
export class PageNotes {
  /** The products that a listing links to on other sites. */
  offsiteProducts = 0;
  /** The page's meta description and Open Graph image. A site may give the same ones on every page. */
  description: string | null = null;
  image: string | null = null;
  /** The groups of products that stand apart from the page's heading. They are worked out only when asked for. */
  productGroups: () => ProductGroup[] = () => [];

  noteMeta({ meta }: StructuredData, baseUrl: string): void {
    this.description = meta['og:description'] ?? meta.description ?? null;
    this.image = webUrl(meta['og:image'], baseUrl);
  }
}

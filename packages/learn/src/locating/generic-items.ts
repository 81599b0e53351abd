import type { BrowserResponse, HttpResponse, Type } from '@crawlee-poet/core';
import type { PageIndex } from './page-index.ts';

/** Gives what the generic page for an item makes of a response. It is passed in, since that takes the injector. */
export type ReadGeneric = (item: Type, response: HttpResponse | BrowserResponse) => Promise<unknown>;

export type Values = Record<string, unknown>;

export async function genericItem(readGeneric: ReadGeneric, item: Type, { response }: PageIndex): Promise<Values> {
  return (await readGeneric(item, response as HttpResponse)) as Values;
}

/** How likely the page is of the item's kind, or a link leads to one. */
export function probabilityOf(item: unknown): number {
  return Object(item).metadata?.probability ?? 1;
}

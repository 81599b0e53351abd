import { BrowserResponse, type Dependency, HttpResponse, RulesRegistry } from '@crawlee-poet/core';
import type { Standalone } from '@crawlee-poet/engine';
import { getItem } from '@crawlee-poet/injector';
import type { ReadGeneric } from '@crawlee-poet/learn';
import { PageRun } from '../single-page/page-run.ts';
import type { PageSource } from '../single-page/source.ts';

export type Page = HttpResponse | BrowserResponse;

/** With no rules, only the generic pages answer. */
export const readGeneric: ReadGeneric = (item, page) => getItem(item, page, { registry: new RulesRegistry() });

/** Downloads or renders a page as a crawl would, or reads a saved one. */
export function fetchPage(standalone: Standalone, source: PageSource, input: Dependency = HttpResponse): Promise<Page> {
  const run = new PageRun(standalone, source, {});
  const target = { name: 'the page', dependencies: [input] };
  return run.run(target, (scope) => run.resolve(target, scope).call(([page]) => page as Page));
}

export function inputFor({ render }: { render?: boolean }): Dependency {
  return render ? BrowserResponse : HttpResponse;
}

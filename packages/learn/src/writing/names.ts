// The names in a written file: of its class, its fields and its site.
import * as core from '@crawlee-poet/core';
import { registrableDomain, SelectorExtractor, type Type, UsageError, WebPage } from '@crawlee-poet/core';
import { pascalCase } from './source.ts';

const IDENTIFIER = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;

export function checkClassName(name: string, imported: readonly string[] = []): void {
  if (!/^\p{Lu}[\p{L}\p{N}_]*$/u.test(name)) {
    throw new UsageError(`${JSON.stringify(name)} cannot name a class. Begin with a capital letter, as in ShopPage.`);
  }
  if (
    imported.includes(name) ||
    /^(WebPage|BrowserPage|BrowserResponse|Selector\w*|StructuredData|UseFallback)$/.test(name)
  ) {
    throw new UsageError(`The class cannot be named ${name}, since the file imports that name from crawlee-poet.`);
  }
}

/** A field becomes a getter, so it cannot have the name of a member that pages or items have. */
export function checkFieldName(name: string, isInRecord: boolean): void {
  if (!IDENTIFIER.test(name)) {
    throw new UsageError(
      `${JSON.stringify(name)} cannot name a field. Use letters and digits only, as in regularPrice.`,
    );
  }
  const owner = isInRecord ? SelectorExtractor : WebPage;
  if (name in owner.prototype || name in core.Item.prototype || ['selector', 'validateInput', 'then'].includes(name)) {
    throw new UsageError(`A field cannot be named "${name}", since a page object has that member already. Rename it.`);
  }
}

/** The rule patterns for the sites of these URLs. A file has none. */
export function hostsOf(urls: readonly string[]): string[] {
  const hosts = urls
    .filter((url) => /^https?:/.test(url))
    .map((url) => new URL(url).host.replace(/^www\.(?=.*\.)/, ''));
  return [...new Set(hosts)];
}

/** `www.blue-shop.example` gives `BlueShop`. */
export function siteName(url: string): string {
  const name = pascalCase(registrableDomain(new URL(url).hostname)?.split('.')[0] ?? '');
  return /^\p{Lu}/u.test(name) ? name : 'Site';
}

/** The built-in page or item with this name. */
export function builtIn(name: string): Type | undefined {
  return Reflect.get(core, name);
}

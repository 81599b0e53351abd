import {
  Article,
  type BrowserResponse,
  checkOptionNames,
  type HttpResponse,
  ItemPage,
  isSubclass,
  itemClassOf,
  Product,
  type Type,
  UsageError,
} from '@crawlee-poet/core';
import MagicString from 'magic-string';
import { genericItem, probabilityOf, type ReadGeneric, type Values } from './locating/generic-items.ts';
import { PageIndex } from './locating/page-index.ts';
import { isUrl } from './locating/text.ts';
import { importEdit } from './repairing/edits.ts';
import { readsOf } from './repairing/reads.ts';
import { type FieldRepair, Repairer } from './repairing/repairer.ts';
import { Syntax } from './repairing/syntax.ts';
import { isOnPage } from './repairing/votes.ts';
import { builtIn } from './writing/names.ts';

export interface RepairOptions {
  /** The text of the file that defines the page object. */
  source: string;
  /** The page object's class. */
  page: Type;
  /** Pages on which it worked, as fixtures keep them. */
  before?: readonly (HttpResponse | BrowserResponse)[];
  /** Items that it gave while it worked, by URL. They stand in for pages that were not kept. */
  items?: ReadonlyMap<string, object>;
  /** Pages as the site serves them now. */
  after: readonly (HttpResponse | BrowserResponse)[];
  /** Fields to leave as they are. */
  skip?: readonly string[];
}

export interface Repaired {
  /** The whole file. Only the selectors of repaired fields differ. */
  source: string;
  /** The fields that were broken. One that is not repaired has its `candidates`. */
  fields: FieldRepair[];
  /** The URLs in `after` that show another kind of page now, such as a notice that the product is gone. */
  ignored: string[];
}

export async function repairWith(readGeneric: ReadGeneric, options: RepairOptions): Promise<Repaired> {
  checkOptionNames('repair()', options, ['source', 'page', 'before', 'items', 'after', 'skip']);
  const { source, page, items = new Map(), skip = [] } = options;
  if (
    typeof source !== 'string' ||
    typeof page !== 'function' ||
    !isSubclass(page, ItemPage) ||
    !options.after?.length
  ) {
    throw new UsageError('repair() needs the source of a page object, its class as "page", and pages as "after".');
  }
  if (!options.before?.length && !items.size) {
    throw new UsageError('repair() needs to know what the page object gave: pass old pages as "before", or "items".');
  }
  const syntax = new Syntax(source);
  const { fields, guards } = readsOf(syntax, page);
  const [before = [], all = []] = [options.before ?? [], options.after].map((some) =>
    some.map((one) => new PageIndex(one)),
  );
  const generic = new Map<PageIndex, Values>();
  for (const one of [...before, ...all]) generic.set(one, await genericValues(readGeneric, page, one));
  const ignored = all.filter((one) => isOtherKind(one, before, generic, items));
  const after = all.filter((one) => !ignored.includes(one));
  const repairer = new Repairer(syntax, { before, after, items, generic });
  const broken = [...fields].filter(([name]) => !skip.includes(name));
  for (const [name, reads] of broken) repairer.repairField(name, reads);
  repairer.repairGuards(guards, [...fields.values()].flat());

  const text = new MagicString(source);
  const { edits, repairs } = repairer;
  const imports = importEdit(
    edits.flatMap((edit) => edit.imports),
    syntax,
  );
  for (const { start, end, text: code } of edits) text.update(start, end, code);
  if (imports) text.appendLeft(imports.start, imports.text);
  return { source: text.toString(), fields: repairs, ignored: ignored.map(({ response }) => response.url) };
}

/** What the generic pages find, as in `Product.price`. An item of the user's own may be of either usual kind. */
async function genericValues(readGeneric: ReadGeneric, page: Type, index: PageIndex): Promise<Values> {
  const own = itemClassOf(page);
  const isStandard = own && builtIn(own.name) === own;
  const values: Values = {};
  for (const type of isStandard ? [own] : [Article, Product]) {
    // Not every standard item has a generic page, and then there is only less evidence.
    const item = await genericItem(readGeneric, type, index).catch(() => ({}));
    for (const [name, value] of Object.entries(item)) values[`${type.name}.${name}`] = value;
  }
  return values;
}

/** An error page or a listing must not teach selectors. The generic pages tell it from the item's own kind of page. */
function isOtherKind(
  page: PageIndex,
  before: PageIndex[],
  generic: Map<PageIndex, Values>,
  items: ReadonlyMap<string, object>,
): boolean {
  const metadata = (one: PageIndex, path: string) => ({ metadata: generic.get(one)?.[path] });
  const kinds = Object.keys(generic.get(page) ?? {}).filter((path) => path.endsWith('.metadata'));
  const known = kinds.filter((path) => before.every((old) => probabilityOf(metadata(old, path)) >= 0.5));
  if (!known.length || known.some((path) => probabilityOf(metadata(page, path)) >= 0.1)) return false;
  // A redesign may hide the item from the generic page, but then its values are still there.
  const texts = Object.values(items.get(page.response.url) ?? {}).filter(
    (value) => typeof value === 'string' && !isUrl(value),
  );
  return texts.filter((text) => isOnPage([text], { page })).length < Math.max(2, texts.length / 2);
}

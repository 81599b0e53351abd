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
import { genericItem, type ReadGeneric, type Values } from './generic-items.ts';
import { PageIndex } from './locating/page-index.ts';
import { importEdit } from './repairing/edits.ts';
import { readsOf } from './repairing/reads.ts';
import { type FieldRepair, Repairer } from './repairing/repairer.ts';
import { Syntax } from './repairing/syntax.ts';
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
  const [before = [], after = []] = [options.before ?? [], options.after].map((all) =>
    all.map((one) => new PageIndex(one)),
  );
  const generic = new Map<PageIndex, Values>();
  const repairer = new Repairer(syntax, { before, after, items, generic });
  const broken = [...fields].filter(([name, reads]) => !skip.includes(name) && repairer.isSuspect(name, reads));
  if (broken.length)
    for (const one of [...before, ...after]) generic.set(one, await genericValues(readGeneric, page, one));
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
  return { source: text.toString(), fields: repairs };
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

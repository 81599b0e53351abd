import type { Element } from 'domhandler';
import type { Values } from '../locating/generic-items.ts';
import { contains, lineageOf, type PageIndex, type Scope } from '../locating/page-index.ts';
import { featuresOf } from '../proposing/features.ts';
import { css, elementsOf, type Query, read, select, textsIn } from '../proposing/query.ts';
import { describeQuery } from '../writing/code.ts';
import { type Edit, editFor } from './edits.ts';
import { type Current, type Evidence, type Finding, findAgain } from './find-again.ts';
import { queryOf, type Read } from './reads.ts';
import { findRoots, recordsIn, recordsOf, valuesOf } from './records.ts';
import type { Syntax } from './syntax.ts';

export interface FieldRepair {
  /** A field of a record is named as in `posts.user`. */
  name: string;
  isRepaired: boolean;
  /** The selector for the new layout, and what it gives on one page. Of a field that was left, the likeliest ones. */
  candidates: { selector?: string; texts: string[] }[];
  /** Why it was repaired so, or why it was left. */
  reason: string;
}

interface Pages {
  before: PageIndex[];
  after: PageIndex[];
  items: ReadonlyMap<string, object>;
  generic: Map<PageIndex, Values>;
}

const MAX_RECORDS = 12;

/** Collects the edits for one page object. */
export class Repairer {
  readonly edits: Edit[] = [];
  readonly repairs: FieldRepair[] = [];
  readonly #queries = new Map<Read, Query>();

  constructor(
    private readonly syntax: Syntax,
    private readonly pages: Pages,
  ) {}

  repairField(name: string, reads: Read[]): void {
    for (const target of reads) {
      if (target.parts) this.#repairRecords(name, target);
      else this.#repairRead(name, target, this.#evidence(name, target, reads));
    }
  }

  #evidence(name: string, target: Read, reads: Read[]): Evidence {
    const { before, after, generic } = this.pages;
    const current = (page: PageIndex): Current => {
      const old = this.#oldCopyOf(page);
      if (old) return { scope: { page }, known: read(queryOf(target, { page: old }), { page: old }, target.field) };
      // An item's value is that of a read only if the field does little else.
      const item = reads.length === 1 ? this.pages.items.get(page.response.url) : undefined;
      const known = item && textsIn(Reflect.get(item, name));
      return { scope: { page }, known: target.field.isList ? known : known?.slice(0, 1) };
    };
    return { before: before.map((page) => ({ page })), after: after.map(current), generic };
  }

  #oldCopyOf({ response }: PageIndex): PageIndex | undefined {
    return this.pages.before.find((one) => one.response.url === response.url);
  }

  #repairRead(name: string, target: Read, evidence: Evidence): void {
    this.#apply(name, target, findAgain(target, evidence), evidence);
  }

  #apply(name: string, target: Read, finding: Finding, { before, after }: Evidence): boolean {
    if (finding.status === 'fine') return true;
    const leave = (reason: string, candidates: { query?: Query; texts: string[] }[]) => {
      const shown = candidates.map(({ query, texts }) => ({ selector: query && describeQuery(query), texts }));
      this.repairs.push({ name, isRepaired: false, reason, candidates: shown });
      return false;
    };
    if (finding.status === 'unsure') {
      return leave(finding.candidates.length ? 'the evidence is too weak' : 'nothing is like it', finding.candidates);
    }
    const { query, broken, reasons } = finding;
    const working = [...before, ...after.map(({ scope }) => scope).filter((scope) => !broken.includes(scope))];
    const texts = broken.map((scope) => read(query, scope, target.field)).find((some) => some.length) ?? [];
    const edit = editFor(target, query, { working, broken }, this.syntax);
    if (!edit) return leave('the two layouts cannot be told apart', [{ query, texts }]);
    // Fields that share a helper share its selector.
    if (!this.edits.some(({ start, end }) => start < edit.end && edit.start < end)) this.edits.push(edit);
    this.#queries.set(target, query);
    const candidates = [{ selector: describeQuery(query), texts }];
    this.repairs.push({ name, isRepaired: true, reason: reasons.join(', and '), candidates });
    return true;
  }

  #repairRecords(name: string, target: Read): void {
    const { before, after, items, generic } = this.pages;
    const parts = target.parts ?? [];
    const oldRecords = (page: PageIndex) => recordsOf(queryOf(target, { page }), page);
    const filled = (page: PageIndex) => oldRecords(page).filter((scope) => valuesOf(parts, scope).size);
    const pages = after.map((page) => {
      const [old, item] = [this.#oldCopyOf(page), items.get(page.response.url)];
      const known = old
        ? filled(old).map((scope) => valuesOf(parts, scope))
        : item && recordsIn(Reflect.get(item, name), parts);
      return { page, known };
    });
    const olds = before.flatMap((page) => filled(page).slice(0, MAX_RECORDS));
    if (!olds.length && !pages.some(({ known }) => known?.length)) return;
    const isWhole = (page: PageIndex) => {
      const records = oldRecords(page).map((scope) => valuesOf(parts, scope));
      const had = olds.length ? olds.map((scope) => valuesOf(parts, scope)) : pages.flatMap(({ known }) => known ?? []);
      const usual = parts.filter(({ field }) => 2 * had.filter((one) => one.has(field.name)).length > had.length);
      return usual.every(({ field }) => records.some((one) => one.has(field.name)));
    };
    const lost = pages.filter(({ page, known }) => known?.length !== 0 && !isWhole(page));
    const roots = lost.length ? findRoots(target, lost, { before: olds, after: [], generic }) : undefined;
    const isSame = (page: PageIndex) =>
      roots && select(roots.root.steps, { page })[0]?.node === oldRecords(page)[0]?.root;
    const moved = lost.filter(({ page }) => (roots ? !isSame(page) : !oldRecords(page).length)).map(({ page }) => page);
    if (moved.length) {
      const scopes = after.map((page) => ({ scope: { page } }));
      const broken = scopes.map(({ scope }) => scope).filter(({ page }) => moved.includes(page));
      const finding: Finding = roots
        ? { status: 'found', query: roots.root, reasons: ['it holds the records'], broken }
        : { status: 'unsure', candidates: [] };
      if (!this.#apply(name, target, finding, { before: before.map((page) => ({ page })), after: scopes, generic }))
        return;
    }
    for (const part of parts) {
      const records = after.flatMap((page) => {
        const scopes = roots && moved.includes(page) ? recordsOf(roots.root, page) : oldRecords(page);
        const want = roots?.samples.find((sample) => sample.page === page)?.want;
        return scopes
          .slice(0, MAX_RECORDS)
          .map((scope, at) => ({ scope, known: want?.[at]?.get(part.field.name)?.slice() }));
      });
      this.#repairRead(`${name}.${part.field.name}`, part, { before: olds, after: records, generic });
    }
  }

  /** A `validateInput` that looks for the old layout would turn the new one away, however well the fields are repaired. */
  repairGuards(guards: Read[], reads: Read[]): void {
    const { before, after, generic } = this.pages;
    const matches = (guard: Read) => (page: PageIndex) => select(queryOf(guard, { page }).steps, { page }).length > 0;
    for (const guard of guards) {
      const broken = after.filter((page) => !matches(guard)(page)).map((page) => ({ page }));
      if (!broken.length || !before.every(matches(guard))) continue;
      const query = this.#guardFor(guard, reads, broken);
      const finding: Finding = query
        ? { status: 'found', query, reasons: ['it holds the fields'], broken }
        : { status: 'unsure', candidates: [] };
      // Only whether a guard matches counts, so what it selects is not compared.
      const counting = { ...guard, field: { ...guard.field, processors: [(found: unknown[]) => found.length > 0] } };
      this.#apply('validateInput', counting, finding, { before: before.map((page) => ({ page })), after: [], generic });
    }
  }

  /** The new selector of the read that had the same one, or else the nearest well-named element around the fields. */
  #guardFor(guard: Read, reads: Read[], broken: Scope[]): Query | undefined {
    const selectorOf = ({ options }: Read) => options[0]?.query.steps[0]?.query;
    const twin = reads.find((one) => this.#queries.has(one) && selectorOf(one) === selectorOf(guard));
    const ofTwin = twin && this.#queries.get(twin)?.steps.slice(0, 1);
    if (ofTwin) return { steps: ofTwin };
    const left = this.repairs.filter(({ isRepaired }) => !isRepaired).length;
    const scope = broken[0] as Scope;
    const elements = reads
      .flatMap((one) => elementsOf(this.#queries.get(one) ?? queryOf(one, scope), scope).slice(0, 1))
      .filter((element) => scope.page.sizeOf(element));
    // With most fields missing, this may well be another kind of page, which the guard is there to turn away.
    if (!elements.length || left > elements.length) return undefined;
    const around = lineageOf(elements[0] as Element).filter((one) => elements.every((inner) => contains(one, inner)));
    const features = [...around.slice(0, 2), ...elements.toReversed()].flatMap((one) => featuresOf(one, { field: '' }));
    const steps = features
      .filter((one) => one.cost <= 2.5 && /^[.#[]/.test(one.css))
      .map((one) => [css(one.css)])
      .find((one) => broken.every((page) => select(one, page).length));
    return steps && { steps };
  }
}

// The page objects of a file, and what is known of how each used to work.
import { existsSync, realpathSync } from 'node:fs';
import {
  annotated,
  BrowserResponse,
  type Dependency,
  definitionOf,
  didYouMean,
  HttpRequest,
  HttpResponse,
  ItemPage,
  isSubclass,
  itemClassOf,
  type Rule,
  type Type,
  UsageError,
} from '@crawlee-poet/core';
import { fromRecord, type Injector, isRendered, stepsBelow } from '@crawlee-poet/injector';
import { findFixtures, readExpected, readRecording } from '@crawlee-poet/testing';
import { loadPages } from '../fixtures/pages.ts';
import type { PageSource } from '../single-page/source.ts';
import type { Page } from './pages.ts';

export interface Subject {
  page: Type;
  /** The pages of its fixtures. */
  before: Page[];
  /** The items that it gave, by URL: those of its fixtures, and of a baseline. */
  items: Map<string, object>;
  /** The pages to look at now. */
  sources: PageSource[];
  pageParams: Record<string, unknown>;
}

const isSameFile = (one: string | null, other: string) =>
  !!one && existsSync(one) && realpathSync(one) === realpathSync(other);

export async function subjectsIn(
  file: string,
  { registry }: Injector,
  flags: { item?: string; dir: string },
): Promise<Subject[]> {
  const exported = Object.values(await loadPages(file));
  const ruled = registry.getRules().flatMap((rule) => (isSameFile(rule.source, file) ? [rule.use] : []));
  const all = [...new Set([...ruled, ...exported])].filter(
    (one): one is Type => typeof one === 'function' && isSubclass(one, ItemPage),
  );
  if (!all.length) throw new UsageError(`${file} exports no page object.`);
  const pages = all.filter((page) => !flags.item || [page.name, itemClassOf(page)?.name].includes(flags.item));
  if (!pages.length) {
    throw new UsageError(
      `${file} has no page object ${flags.item}.${didYouMean(
        flags.item as string,
        all.map(({ name }) => name),
      )}`,
    );
  }
  const fixtures = foldersIn(flags.dir).map((folder) => ({ ...readRecording(folder), expected: readExpected(folder) }));
  return pages.map((page) => {
    const subject: Subject = { page, before: [], items: new Map(), sources: [], pageParams: {} };
    for (const { page: name, sources, inputs, request, expected, pageParams } of fixtures) {
      // Another file may have a class of the same name.
      const isOther = sources.some((one) => existsSync(one)) && !sources.some((one) => isSameFile(one, file));
      const [input, type] = [BrowserResponse, HttpResponse].flatMap((one) => {
        const stored = inputs.find((kept) => kept.type === one.name && !kept.error);
        return stored ? [stored, one] : [];
      }) as [(typeof inputs)[number]?, Type?];
      if (name !== page.name || isOther || !input || !type || !('item' in expected)) continue;
      const { value: response } = fromRecord(type, input, new HttpRequest({ url: request.url })) as { value: Page };
      subject.before.push(response);
      subject.items.set(response.url, Object(expected.item));
      subject.pageParams = pageParams;
      if (request.method === 'GET') subject.sources.push({ url: request.url });
    }
    return subject;
  });
}

function foldersIn(folder: string): string[] {
  try {
    return findFixtures(folder);
  } catch (error) {
    if (error instanceof UsageError) return [];
    throw error;
  }
}

/** Whether a rule of the page object matches a URL. One with no rule may be for any. */
export function serves({ registry }: Injector, page: Type, url: string): boolean {
  const isOwn = (rule: Rule) => rule.use === page;
  return !registry.getRules().some(isOwn) || registry.matches(url).some(({ rule }) => isOwn(rule));
}

/** Whether an item has only fields that the page object's item has. */
export function couldMake(page: Type, item: object): boolean {
  const type = itemClassOf(page);
  return !type || Object.keys(item).every((name) => definitionOf(type).fields.has(name));
}

/** The response that the page object reads: a download, or a rendered page with the options that it asks for. */
export function inputOf(injector: Injector, page: Type, url: string): Dependency {
  const { args } = injector.plan({ name: 'poet repair', dependencies: [page] }, url);
  const steps = new Set(args);
  for (const one of steps) for (const below of stepsBelow(one, true)) steps.add(below);
  const step = [...steps].find((one) => one.kind === 'input' && isRendered(one.type));
  if (step?.kind !== 'input') return HttpResponse;
  return step.annotation === undefined ? BrowserResponse : annotated(BrowserResponse, step.annotation);
}

/** Of several page objects for one site, the one whose known URLs are most like this one. */
export function subjectFor(url: string, subjects: Subject[]): Subject {
  const partsOf = (text: string) => {
    const { pathname, searchParams } = new URL(text);
    const segments = pathname.split('/').filter(Boolean);
    return [segments.length, ...segments.map((one, at) => `${at}/${one}`), ...searchParams.keys()];
  };
  const scoreOf = ({ items, sources }: Subject) =>
    Math.max(
      0,
      ...[...items.keys(), ...sources.map((one) => one.url)].map(
        (known) => partsOf(known).filter((part) => partsOf(url).includes(part)).length,
      ),
    );
  const [best, second] = subjects.toSorted((a, b) => scoreOf(b) - scoreOf(a));
  if (best && (!second || scoreOf(best) > scoreOf(second))) return best;
  throw new UsageError(
    `Say which page object reads ${url}: add --item ${subjects.map(({ page }) => page.name).join(' or ')}.`,
  );
}

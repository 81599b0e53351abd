import { counted, fieldOfPath, number } from '@crawlee-poet/core';
import { type PageCoverage, SAMPLE_SIZE } from '@crawlee-poet/job';
import { roleOf } from './field-roles.ts';
import type { Finding, ValueSample } from './finding.ts';
import type { Group, Profile, SampledPage } from './profile.ts';
import { FEW_PAGES, hasFallen } from './significance.ts';
import { isAlike, pairSites } from './sites.ts';
import { CHECKS, type Evidence, FEW_VALUES, type Seen, type Suspicion } from './value-checks.ts';

/** What is known of the two crawls besides their values. */
export interface Context {
  /** Whether both ran to their end from the same start. */
  isRepeat: boolean;
  /** The page objects that ran now. */
  rows: PageCoverage[];
  /** The item classes whose fields and pages were counted in the baseline, because a page object gave them. */
  countedTypes: ReadonlySet<string>;
  /** The baseline's page objects that are known to have lost pages, which explains their lost items. */
  shortPages: readonly PageCoverage[];
}

/** The fields whose values look wrong against the baseline's: at most one finding for each field of a class on a site. */
export function compareValues(earlier: Profile, later: Profile, context: Context): Finding[] {
  const isRepeat = context.isRepeat && earlier.fields === later.fields;
  return pairSites(earlier.groups, later.groups).flatMap(([before, now]) =>
    before.flatMap((old) => {
      const group = now.find(({ type }) => type === old.type) ?? { ...old, count: 0, pages: [] };
      const isExplained = context.shortPages.some(({ site, item }) => item === old.type && isAlike(site, old.site));
      const lost = isRepeat && !isExplained ? lostItems(old, group) : [];
      const fallen = isRepeat && !lost.length && !context.countedTypes.has(old.type) ? fallenFields(old, group) : [];
      return [...lost, ...fallen, ...suspectFields(old, group, context)];
    }),
  );
}

/** The sites on which most pages that lost their `regularPrice` now have it as their price. */
export function sitesAfterSale(earlier: Profile, later: Profile): Set<string> {
  const hasEnded = (old: Group, group: Group) => {
    const items = twinsOf(old, group).map((pages) => pages.map((page) => page.items[0]));
    const lost = items.filter(([before, now]) => before?.regularPrice && !now?.regularPrice);
    return lost.filter(([before, now]) => before?.regularPrice?.[2] === now?.price?.[2]).length > lost.length / 2;
  };
  const ended = pairSites(earlier.groups, later.groups).flatMap(([before, now]) =>
    before.filter((old) => now.some((group) => group.type === old.type && hasEnded(old, group))),
  );
  return new Set(ended.map(({ site }) => site));
}

/** Whether a site still gave about as many items of each class. If so, fewer pages were only fewer repeats or longer listings. */
export function keptItsItems(site: string, earlier: Profile, later: Profile): boolean {
  const kept = pairSites(earlier.groups, later.groups).flatMap(([before, now]) =>
    before
      .filter((old) => isAlike(site, old.site))
      .map((old) => now.some(({ type, count }) => type === old.type && count >= old.count * 0.8)),
  );
  return kept.length > 0 && kept.every(Boolean);
}

/** The page object that gave a group's items, by preference one that has the field. */
export function pageBehind(
  { site, type }: Pick<Group, 'site' | 'type'>,
  field: string | undefined,
  rows: PageCoverage[],
): string | undefined {
  const ofType = rows.filter(({ item, fields }) => item === type && fields.length);
  const onSite = ofType.filter((row) => row.site === site);
  // An item's URL may be on another host than its request, as after a redirect to `www.`.
  const candidates = onSite.length || new Set(ofType.map(({ page }) => page)).size > 1 ? onSite : ofType;
  const filled = ({ fields }: PageCoverage) => fields.find(({ name }) => name === field)?.filled ?? 0;
  return candidates.toSorted((a, b) => filled(b) - filled(a))[0]?.page;
}

/** `ShopPage.price on shop.example`, with what is known of these. */
export function subjectOf(
  { site, type }: Pick<Group, 'site' | 'type'>,
  page: string | undefined,
  path: string,
): string {
  return `${page || type ? `${page || type}.${path}` : `The field "${path}"`}${site && ` on ${site}`}`;
}

function suspectFields(old: Group, group: Group, { isRepeat, rows }: Context): Finding[] {
  const findings = new Map<string, Finding>();
  const twins = twinsOf(old, group);
  for (const path of pathsOf(old)) {
    const [field, role] = [fieldOfPath(path), roleOf(path)];
    if (findings.has(field) || role === 'passing') continue;
    const evidence = { path, role, ...sidesOf(path, old, group, twins, isRepeat) };
    if (Math.min(evidence.before.length, evidence.now.length) < FEW_VALUES) continue;
    const suspicion = CHECKS.reduce<Suspicion | undefined>((found, check) => found ?? check(evidence), undefined);
    if (!suspicion) continue;
    const page = pageBehind(group, field, rows);
    const samples = samplesOf(suspicion, evidence);
    findings.set(field, {
      kind: suspicion.kind,
      message: `${subjectOf(group, page, path)} ${suspicion.what}.`,
      ...(page && { page }),
      ...(group.site && { site: group.site }),
      field,
      urls: [...new Set(samples.flatMap(({ url }) => url ?? []))],
      samples,
    });
  }
  return [...findings.values()];
}

/** Items also go missing where no page does: a pipeline drops them, or they are taken for repeats of each other. */
function lostItems(old: Group, group: Group): Finding[] {
  const loss = old.count - group.count;
  const isMost = loss >= FEW_PAGES && loss * 2 > old.count;
  if (!isMost && !(loss >= FEW_VALUES && loss * 3 >= old.count)) return [];
  const items = counted(group.count, `${old.type && `${old.type} `}item`);
  const message = `${group.site || 'The crawl'} gave ${items}, down from ${number(old.count)}.`;
  const gone = old.pages.filter(({ key }) => !group.pages.some((page) => page.key === key));
  return [{ kind: 'items-lost', message, ...(group.site && { site: group.site }), urls: urlsOf(gone) }];
}

function urlsOf(pages: SampledPage[]): string[] {
  return pages.flatMap(({ url }) => url ?? []).slice(0, SAMPLE_SIZE);
}

/** Fill rates are counted for page objects. For items that a handler made itself, the samples stand in. */
function fallenFields(old: Group, group: Group): Finding[] {
  const where = group.site ? { site: group.site } : {};
  const fields = [
    ...new Set(
      pathsOf(old)
        .filter((path) => roleOf(path) !== 'passing')
        .map(fieldOfPath),
    ),
  ];
  return fields.flatMap((field) => {
    const has = (item: object) => Object.keys(item).some((path) => fieldOfPath(path) === field);
    const rateOf = ({ pages }: Group) => {
      const items = pages.flatMap((page) => page.items);
      return { filled: items.filter(has).length, of: items.length };
    };
    const [before, now] = [rateOf(old), rateOf(group)];
    const circumstances = { isPartial: false, isRepeat: true, optionalFields: fields.length };
    if (!now.of || field === 'regularPrice' || !hasFallen(before, now, circumstances)) return [];
    const message = `${subjectOf(group, undefined, field)} is filled in ${now.filled} of ${counted(now.of, 'item')} compared, down from ${before.filled} of ${before.of}.`;
    const urls = urlsOf(group.pages.filter(({ items }) => !items.some(has)));
    return { kind: 'field-fell', message, ...where, field, urls };
  });
}

function pathsOf({ pages }: Group): string[] {
  return [...new Set(pages.flatMap(({ items }) => items.flatMap((item) => Object.keys(item))))];
}

/** The pages that gave a single item in both crawls. */
function twinsOf(old: Group, group: Group): [SampledPage, SampledPage][] {
  const isSingle = ({ url, items }: SampledPage) => !!url && items.length === 1;
  const earlier = new Map(old.pages.filter(isSingle).map((page) => [page.key, page]));
  return group.pages.filter(isSingle).flatMap((page): [SampledPage, SampledPage][] => {
    const twin = earlier.get(page.key);
    return twin ? [[twin, page]] : [];
  });
}

/** Unless both crawls saw the whole site, only the pages that they share are compared, if there are enough. */
function sidesOf(
  path: string,
  old: Group,
  group: Group,
  twins: [SampledPage, SampledPage][],
  isRepeat: boolean,
): Omit<Evidence, 'path' | 'role'> {
  const seenIn = ({ url, items }: SampledPage): Seen[] =>
    items.flatMap((item) => {
      const value = Object.hasOwn(item, path) && item[path];
      return value ? { url, value, item } : [];
    });
  // A list's first entry may be another product on another day, so its prices are not paired.
  const paired = path.includes('[]') && roleOf(path) === 'price' ? [] : twins;
  const pairs = paired.map((pages) => pages.flatMap(seenIn)).filter((pair): pair is [Seen, Seen] => pair.length === 2);
  if (!isRepeat && pairs.length >= FEW_VALUES)
    return { before: pairs.map(([one]) => one), now: pairs.map(([, one]) => one), pairs, isFair: true };
  return { before: old.pages.flatMap(seenIn), now: group.pages.flatMap(seenIn), pairs, isFair: isRepeat };
}

/** By preference pages that the baseline has too, so that the old value is that page's own. */
function samplesOf({ suspects }: Suspicion, { pairs, before }: Evidence): ValueSample[] {
  const olds = new Map(pairs.map(([old, seen]) => [seen.item, old]));
  const changed = suspects.filter(({ item, value }) => (olds.get(item)?.value[2] ?? value[2]) !== value[2]);
  return (changed.length ? changed : suspects).slice(0, SAMPLE_SIZE).map(({ url, value, item }, at) => ({
    ...(url && { url }),
    before: (olds.get(item) ?? (before[at] as Seen)).value[3],
    now: value[3],
  }));
}

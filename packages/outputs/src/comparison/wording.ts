import { counted, number } from '@crawlee-poet/core';
import type { FieldCoverage, PageCoverage } from '@crawlee-poet/job';
import { type Rate, share } from '@crawlee-poet/job';
import { type Change, type Comparison, fallen, type Pair } from './compare.ts';

/** A finding in the words that the terminal and the report share. */
export interface FindingText {
  page: string;
  site: string;
  /** What happened to the page object as a whole. */
  notes: string[];
  /** Fields that fell alike on the same pages are told together. */
  falls: { names: string[]; before: string; now: string; why: string; samples: string[] }[];
}

/** Only all is 100%, and only none is 0%. */
export function percent(rate: Rate): string {
  const rounded = Math.round(share(rate) * 100);
  if (rounded === 0 && rate.filled) return '<1%';
  return `${rounded === 100 && rate.filled < rate.of ? 99 : rounded}%`;
}

export function verdict({ findings, pairs, values, hasValues }: Comparison): string {
  const ofKind = (kind: string) => values.filter((one) => one.kind === kind).length;
  const fields = findings.flatMap(fallen).length + ofKind('field-fell');
  const suspect = values.filter(({ samples }) => samples).length;
  const short = findings.filter(({ shortfall }) => shortfall).length;
  const compared = pairs.flatMap(({ changes }) => changes).filter(({ before }) => before.filled).length;
  const parts = [
    ...(fields ? [`${counted(fields, 'field')} fell`] : []),
    ...(short ? [`${counted(short, 'page object')} lost pages`] : []),
    ...(ofKind('items-lost') ? [`${counted(ofKind('items-lost'), 'site')} lost items`] : []),
    ...(suspect ? [`${counted(suspect, 'field')} ${suspect === 1 ? 'has' : 'have'} suspect values`] : []),
  ];
  if (parts.length) return parts.join(' and ');
  if (compared) return `No field fell, of ${number(compared)} compared`;
  return hasValues ? 'No field fell' : 'No field could be compared';
}

/** `3 empty`, `1 failed`. */
export function missesOf({ empty, failed, invalid }: FieldCoverage): string[] {
  const counts = { empty, failed, 'broke a convention': invalid };
  return Object.entries(counts).flatMap(([words, count]) => (count ? [`${number(count)} ${words}`] : []));
}

export function lossesOf({ fallbacks, failures, pages }: PageCoverage): string[] {
  const counts = { 'fell back': fallbacks, 'failed before any field': failures };
  return Object.entries(counts).flatMap(([words, count]) =>
    count ? [`${words} on ${number(count)} of ${counted(pages, 'page')}`] : [],
  );
}

export function describeFinding(pair: Pair): FindingText {
  const { before, now, shortfall } = pair;
  const { page, site } = now ?? before;
  const notes = [
    ...(page === before.page ? [] : [`in place of ${before.page}`]),
    ...(shortfall ? [`${counted(shortfall.now, 'page')} reached, down from ${number(shortfall.before)}`] : []),
    ...(now ? lossesOf(now) : []),
  ];
  const falls = new Map<string, FindingText['falls'][number]>();
  for (const change of fallen(pair)) {
    const fall = { before: percent(change.before), now: percent(change.now), ...detailsOf(change, now) };
    const key = JSON.stringify(fall);
    falls.set(key, { ...fall, names: [...(falls.get(key)?.names ?? []), change.name] });
  }
  return { page, site, notes, falls: now ? withoutRepeats([...falls.values()]) : [allFieldsOf(before)] };
}

function detailsOf({ field, now }: Change, row: PageCoverage | undefined): { why: string; samples: string[] } {
  if (!row) return { why: '', samples: [] };
  if (!field && row.fields.length) return { why: 'the page object has no such field now', samples: row.samples };
  const lost = row.fallbacks + row.failures;
  // Where most misses are pages that gave nothing, the note on those is the reason.
  if (!field || lost * 2 >= now.of - now.filled) return { why: '', samples: row.lostSamples };
  return { why: `${missesOf(field).join(', ')} of ${counted(now.of, 'page')}`, samples: field.samples };
}

/** URLs that several falls have in common come once, after the last of them. */
function withoutRepeats(falls: FindingText['falls']): FindingText['falls'] {
  const sorted = falls.toSorted((a, b) => firstWith(falls, a.samples) - firstWith(falls, b.samples));
  return sorted.map((fall, at) =>
    `${sorted[at + 1]?.samples}` === `${fall.samples}` ? { ...fall, samples: [] } : fall,
  );
}

function firstWith(falls: FindingText['falls'], urls: string[]): number {
  return falls.findIndex(({ samples }) => `${samples}` === `${urls}`);
}

function allFieldsOf({ fields, samples }: PageCoverage): FindingText['falls'][number] {
  const names = fields.filter(({ filled }) => filled).map(({ name }) => name);
  return { names, before: '', now: '', why: 'last filled in the baseline, on pages such as these', samples };
}

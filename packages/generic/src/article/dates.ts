import { anyOf, detached, parseDate, wholeWords } from '@crawlee-poet/core';
import type { ArticleAnalysis } from './analysis.ts';

export interface Dated {
  iso: string;
  raw: string;
  /** Only the page as a whole declares it, as every page of some sites does. */
  isOfPage?: boolean;
}

type Kind = 'published' | 'modified';

/** In milliseconds. One moment may fall on two days in two time zones. */
const DAY = 86_400_000;

const UPDATED = wholeWords('updated? modified aktualisiert mis_à_jour actualizado atualizado aggiornato обновлено');

const DATE_META = {
  published: `article:published_time og:article:published_time og:published_time datepublished pubdate publishdate
    publish-date publish_date parsely-pub-date sailthru.date dc.date.issued dcterms.issued dcterms.created
    dc.date.created citation_publication_date`.split(/\s+/),
  modified: 'article:modified_time og:updated_time datemodified dcterms.modified lastmod'.split(' '),
};

/** These may be the day of the last change, or the day on which the page was put together. */
const LOOSE_DATE_META = ['dc.date', 'dcterms.date', 'date'];

const NAMED_DATE = /\b(?:\w*dat(?:e|um)|dateline|time|timestamp|published|posted|updated|fecha|meta|byline)\b/;
const WITH_YEAR = /\d{4}|\d[./-]\d\d?[./-]\d/;
/** A date that opens a text, as in `Berlin, 28.01.2022 – …` or `(21 November 2022) …`. */
const DATELINE =
  /^(?:[\p{L} /.-]{2,25}[,(] ?(?:den |le |\()?|\()?((?:\d\d?\.? ?(?:\d\d?\.|\p{L}{3,9}\.? )|\p{L}{3,9}\.? \d\d?, )\d{4})(?:\)|[.:]? ?[-–—|:.„“"«]|$)/u;

/** The line under a blog post: `This entry was posted on Monday, 3 May 2021 at 9:00 and is filed under`. */
const POSTED_ON = new RegExp(
  `^(?:\\S+ ){0,4}${anyOf('posted_on published_on wurde_am publié_le publicad[ao]_el pubblicato_il')} (.{8,50})`,
  'i',
);

/** What is declared, else what is shown near the headline, else the day in the URL. "Yesterday" comes last. */
export function findDate(reading: ArticleAnalysis, kind: Kind): Dated | null {
  const { data, links } = reading;
  const shown = namedDates(reading, kind);
  const asShown = (date: Dated | undefined) =>
    date && { ...date, raw: shown.find((one) => isSameDay(one, date))?.raw ?? date.raw };
  const declared = asShown(declaredDate(reading, kind));
  const exact = shown.find(({ isExact }) => isExact);
  if (declared || kind === 'modified') return declared ?? exact ?? shown[0] ?? null;
  const [loose] = datesIn(
    reading,
    LOOSE_DATE_META.map((name) => data.meta[name]),
  );
  const written = exact ?? plainDate(reading);
  if (loose && (!written || written.iso.slice(0, 10) >= loose.iso.slice(0, 10))) return asShown(loose) ?? null;
  const inUrl = /\/((?:19|20)\d\d[/-]\d\d[/-]\d\d)\b/.exec(links.url.pathname)?.[1];
  return written ?? dated(reading, inUrl?.replaceAll('/', '-')) ?? pageDate(reading) ?? shown[0] ?? null;
}

/** Some templates declare the last change as the publication too. Another day that is declared is then the right one. */
function declaredDate(reading: ArticleAnalysis, kind: Kind): Dated | undefined {
  const { entity, data } = reading;
  const properties = kind === 'published' ? ['datePublished', 'dateCreated'] : ['dateModified'];
  const all = datesIn(reading, [entity?.text(...properties), ...DATE_META[kind].map((name) => data.meta[name])]);
  const [first] = all;
  const modified = first && kind === 'published' && declaredDate(reading, 'modified');
  if (!modified || !isSameDay(first, modified)) return first;
  return all.find(({ iso }) => Date.parse(first.iso) - Date.parse(iso) > DAY) ?? first;
}

/** What is declared of the page as a whole, or in microdata that no article encloses. */
function pageDate(reading: ArticleAnalysis): Dated | undefined {
  const { data } = reading;
  const stray = data.dataElements.microdata.filter(({ attribs }) => attribs.itemprop === 'datePublished');
  const { content, datetime } = (stray.length === 1 && stray[0]?.attribs) || {};
  const [date] = datesIn(reading, [data.ofType('WebPage')[0]?.text('datePublished'), content ?? datetime]);
  return date && { ...date, isOfPage: true };
}

function datesIn(reading: ArticleAnalysis, values: (string | null | undefined)[]): Dated[] {
  return values.flatMap((one) => dated(reading, one) ?? []);
}

function isSameDay(a: Dated, b: Dated): boolean {
  return a.iso.slice(0, 10) === b.iso.slice(0, 10);
}

function dated({ languageTag }: ArticleAnalysis, value: string | null | undefined, raw = value): Dated | null {
  const iso = parseDate(value, { language: languageTag });
  // Systems write the year 1 or 1970 for a date that was never set.
  return iso && !/^(?:0|1970-01-01)/.test(iso) ? { iso, raw: detached(raw || (value as string)) } : null;
}

function isUpdate(words: string): boolean {
  return !/\bpublished\b/i.test(words) && UPDATED.test(words);
}

/** The dates in elements that are named as such, the most exact first. */
function namedDates(reading: ArticleAnalysis, kind: Kind): (Dated & { isExact: boolean })[] {
  return reading.nearBoxes
    .filter((box) => box.tag === 'time' || NAMED_DATE.test(box.names))
    .slice(0, 20)
    .flatMap((box) => {
      const text = reading.links.outline.textOf(box, 120);
      if (isUpdate(`${box.names} ${text}`) !== (kind === 'modified')) return [];
      // Older blogs keep the full date in the title of an `abbr`.
      const stated = box.attr('datetime') || (box.tag === 'abbr' ? box.attr('title') : '');
      const date = dated(reading, stated, text) ?? dated(reading, text);
      const isExact = WITH_YEAR.test(`${stated} ${text}`);
      return date ? [{ ...date, isExact, isTime: box.tag === 'time' }] : [];
    })
    .sort((a, b) => Number(b.isTime) - Number(a.isTime));
}

/** A whole date in a short text with no name, the nearest to the headline. Else the one that opens the body. */
function plainDate(reading: ArticleAnalysis): Dated | null {
  const { headline, body, links } = reading;
  for (const run of reading.nearRuns) {
    const { box, index } = run;
    const text = POSTED_ON.exec(run.text)?.[1] ?? run.text;
    const isInSentence = (body?.blocks ?? []).some(({ size, runs }) => size > 120 && runs.indexOf(run) > 0);
    if (text.length > 70 || !WITH_YEAR.test(text) || headline?.holds(index) || isInSentence) continue;
    const label = links.outline.runs[index - 1]?.text ?? '';
    if (isUpdate(`${label.length < 25 ? label : ''} ${text}`) || (box.link && text.length > 30)) continue;
    const date = dated(reading, text);
    if (date && date.iso.length >= 10) return date;
  }
  const opening = body?.blocks.slice(0, 3).map(({ text }) => DATELINE.exec(text)?.[1]);
  return dated(reading, opening?.find(Boolean));
}

import { detached, parseDate, wholeWords } from '@crawlee-poet/core';
import type { ArticleAnalysis } from './analysis.ts';

export interface Dated {
  iso: string;
  raw: string;
}

type Kind = 'published' | 'modified';

const UPDATED = wholeWords('updated? modified aktualisiert mis_à_jour actualizado atualizado aggiornato обновлено');

const DATE_META = {
  published: `article:published_time og:article:published_time og:published_time datepublished pubdate publishdate
    publish-date publish_date parsely-pub-date sailthru.date dc.date.issued dcterms.issued dcterms.created dc.date
    citation_publication_date date`.split(/\s+/),
  modified: 'article:modified_time og:updated_time datemodified dcterms.modified lastmod'.split(' '),
};

const NAMED_DATE = /\b(?:\w*dat(?:e|um)|dateline|time|timestamp|published|posted|updated|fecha|meta|byline)\b/;
const WITH_YEAR = /\d{4}|\d[./-]\d\d?[./-]\d/;
/** A date that opens a text, as in `Berlin, 28.01.2022 – …` or `(21 November 2022) …`. */
const DATELINE =
  /^(?:[\p{L} /.-]{2,25}[,(] ?(?:den |le )?|\()?((?:\d\d?\.? ?(?:\d\d?\.|\p{L}{3,9}\.? )|\p{L}{3,9}\.? \d\d?, )\d{4})(?:\)|[.:]? ?[-–—|:.]|$)/u;

/** What is declared, else what is shown near the headline, else the day in the URL. "Yesterday" comes last. */
export function findDate(reading: ArticleAnalysis, kind: Kind): Dated | null {
  const { entity, data, links } = reading;
  const shown = namedDates(reading, kind);
  const properties = kind === 'published' ? ['datePublished', 'dateCreated'] : ['dateModified'];
  const declared = [entity?.text(...properties), ...DATE_META[kind].map((name) => data.meta[name])]
    .map((one) => dated(reading, one))
    .find(Boolean);
  if (declared) {
    const sameDay = shown.find(({ iso }) => iso.slice(0, 10) === declared.iso.slice(0, 10));
    return { ...declared, raw: sameDay?.raw ?? declared.raw };
  }
  const exact = shown.find(({ isExact }) => isExact);
  if (exact || kind === 'modified') return exact ?? shown[0] ?? null;
  const inUrl = /\/((?:19|20)\d\d[/-]\d\d[/-]\d\d)\b/.exec(links.url.pathname)?.[1];
  return plainDate(reading) ?? dated(reading, inUrl?.replaceAll('/', '-')) ?? shown[0] ?? null;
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
      const date = dated(reading, box.attr('datetime'), text) ?? dated(reading, text);
      const isExact = WITH_YEAR.test(`${box.attr('datetime')} ${text}`);
      return date ? [{ ...date, isExact, isTime: box.tag === 'time' }] : [];
    })
    .sort((a, b) => Number(b.isTime) - Number(a.isTime));
}

/** A whole date in a short text with no name, the nearest to the headline. Else the one that opens the body. */
function plainDate(reading: ArticleAnalysis): Dated | null {
  const { headline, body, links } = reading;
  for (const run of reading.nearRuns) {
    const { text, box, index } = run;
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

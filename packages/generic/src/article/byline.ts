import { detached, parseDate, wholeWords } from '@crawlee-poet/core';
import { type Box } from '../content/box.ts';
import type { ArticleAnalysis } from './analysis.ts';
import { isDiscussion } from './clutter.ts';

export interface Credit {
  name: string;
  nameRaw: string;
  url: string | null;
}

export interface Dated {
  iso: string;
  raw: string;
}

const LEAD_IN =
  /^(?:(?:written|posted|published|story|words|text|reported|analysis|opinion) )?(?:by|von|par|por|di|door|av|af|przez|(?:author|autora?|auteur|автор|текст) ?:)[ :]+/i;
const BETWEEN_NAMES = /\s*(?:[,;&]| (?:and|und|et|och|и) )\s*/i;
/** What follows the names in a byline: a date, a section or a handle. */
const AFTER_NAMES = / (?:[|•·/–—@-]|on |am |le |(?:updated|published|posted)\b|(?:\p{L}{3,9}\.? )?\d).*/iu;
const ROLE = wholeWords('staff writer reporter editor correspondent contributor columnist jr sr ph\\.?d');
const UPDATED = wholeWords('updated? modified aktualisiert mis_à_jour actualizado atualizado aggiornato обновлено');

const DATE_META = {
  published: `article:published_time og:article:published_time og:published_time datepublished pubdate publishdate
    publish-date publish_date parsely-pub-date sailthru.date dc.date.issued dcterms.issued dcterms.created dc.date
    citation_publication_date date`.split(/\s+/),
  modified: 'article:modified_time og:updated_time datemodified dcterms.modified lastmod'.split(' '),
};

/** The boxes around the headline and the ends of the body, where a page says who wrote it and when. */
export function findNearBoxes({ links, headline, body }: ArticleAnalysis): Box[] {
  const start = headline?.index ?? body?.start;
  if (start === undefined) return [];
  const { boxes } = links.outline;
  const end = body?.end ?? start;
  const ranges = [
    boxes.slice(start, start + 150),
    boxes.slice(Math.max(0, start - 25), start),
    boxes.slice(Math.max(0, end - 30), end + 40),
  ];
  const isAside = (box: Box) =>
    /^(?:side|footer)$/.test(links.regionOf(box)) || isDiscussion(box) || (box.parent && isDiscussion(box.parent));
  return ranges.flat().filter((box) => box.end - box.start < 10 && !isAside(box));
}

export function findAuthors(reading: ArticleAnalysis): Credit[] {
  const { entity, data, links } = reading;
  const credit = (raw: string, href?: string | null): Credit[] => {
    const names = namesIn(raw);
    const url = (names.length === 1 && links.resolve(href)?.href) || null;
    return names.map((name) => ({ name: detached(name), nameRaw: detached(raw), url }));
  };
  const shown = (fits: (box: Box) => boolean) => {
    const boxes = reading.nearBoxes.filter((box) => fits(box) && namesIn(links.outline.textOf(box)).length);
    return boxes
      .filter(({ parent }) => parent === boxes[0]?.parent)
      .flatMap((box) => credit(links.outline.textOf(box), box.link?.attr('href')));
  };
  const sources: (() => Credit[] | undefined)[] = [
    () =>
      entity
        ?.all('author')
        .slice(0, 50)
        .flatMap((one) =>
          typeof one === 'object' ? credit(one.text('name') ?? '', one.text('url')) : credit(String(one)),
        ),
    () =>
      shown((box) => /\bauthor\b/.test(box.attr('rel')) || (box.link === box && /\/authors?\//.test(box.attr('href')))),
    () =>
      ['author', 'article:author', 'parsely-author', 'dc.creator', 'byl']
        .map((name) => credit(data.meta[name] ?? ''))
        .find((all) => all.length),
    () => shown((box) => /\b(?:author|byline) name\b/.test(box.names)),
    () => shown((box) => /\b(?:byline|authors?|autor|auteur)\b/.test(box.names)),
    () =>
      shown(
        (box) =>
          box.tag !== 'figcaption' &&
          box !== reading.headline &&
          /^By \p{Lu}\S+ \p{Lu}/u.test(links.outline.textOf(box, 60)),
      ),
  ];
  const credits = sources.reduce<Credit[]>((found, source) => (found.length ? found : (source() ?? [])), []);
  const publishers = [data.meta['og:site_name'], entity?.text('publisher')].map((name) => name?.toLowerCase());
  const people = credits.filter(({ name }, index) => !index || !publishers.includes(name.toLowerCase()));
  return [...new Map(people.map((one) => [one.name.toLowerCase(), one])).values()];
}

function namesIn(byline: string): string[] {
  if (byline.length > 200 || /https?:|^\/|^@/.test(byline)) return [];
  const parts = byline.trim().replace(LEAD_IN, '').replace(AFTER_NAMES, '').split(BETWEEN_NAMES);
  const isName = (part: string) => /\p{L}{2}/u.test(part) && part.split(' ').length < 6 && !LEAD_IN.test(`${part} `);
  return parts.filter((part, index) => isName(part) && !(index && (ROLE.test(part) || /^[A-Z.]{2,4}$/.test(part))));
}

export function findDate(reading: ArticleAnalysis, kind: 'published' | 'modified'): Dated | null {
  const { entity, data, links, language } = reading;
  const dated = (value: string | null | undefined, raw = value): Dated | null => {
    const iso = parseDate(value, { language: language ?? undefined });
    // Systems write the year 1 or 1970 for a date that was never set.
    return iso && !/^(?:0|1970-01-01)/.test(iso) ? { iso, raw: detached(raw || (value as string)) } : null;
  };
  const shown = reading.nearBoxes
    .filter(
      (box) =>
        box.tag === 'time' ||
        /\b(?:date|dateline|time|timestamp|published|posted|updated|datum|fecha|meta|byline)\b/.test(box.names),
    )
    .slice(0, 20)
    .flatMap((box) => {
      const text = links.outline.textOf(box, 120);
      const isUpdate = !/\bpublished\b/i.test(`${box.names} ${text}`) && UPDATED.test(`${box.names} ${text}`);
      const date = isUpdate === (kind === 'modified') && (dated(box.attr('datetime'), text) ?? dated(text));
      return date ? [{ ...date, isTime: box.tag === 'time' }] : [];
    })
    .sort((a, b) => Number(b.isTime) - Number(a.isTime) || a.raw.length - b.raw.length);
  const properties = kind === 'published' ? ['datePublished', 'dateCreated'] : ['dateModified'];
  const declared = [entity?.text(...properties), ...DATE_META[kind].map((name) => data.meta[name])]
    .map((one) => dated(one))
    .find(Boolean);
  if (declared)
    return {
      ...declared,
      raw: shown.find(({ iso }) => iso.slice(0, 10) === declared.iso.slice(0, 10))?.raw ?? declared.raw,
    };
  const inUrl = kind === 'published' ? /\/((?:19|20)\d\d[/-]\d\d[/-]\d\d)\b/.exec(links.url.pathname)?.[1] : null;
  return shown[0] ?? dated(inUrl?.replaceAll('/', '-'));
}

import { anyOf, detached, wholeWords } from '@crawlee-poet/core';
import { type Box, lineage, type Run } from '../content/box.ts';
import { PROFILE_URL } from '../forum/urls.ts';
import type { ArticleAnalysis } from './analysis.ts';
import { isDiscussion } from './clutter.ts';

export interface Credit {
  name: string;
  nameRaw: string;
  url: string | null;
}

const WRITTEN = anyOf(`written posted published story words text reported reporting analysis opinion article geschrieben
  verfasst veröffentlicht erstellt gepostet (?:ein_|blog_)?(?:gast)?beitrag artikel écrit publié rédigé escrito publicado`);
const BY = anyOf('by von par por di door av af przez');
const AUTHOR = anyOf('authors? autor(?:a|in|en)? auteur verfasser(?:in)? text автор текст');
/** Ahead of the names: `By`, `Written by`, `Posted on 3 May 2024 by`, `Author:`. */
const LEAD_IN = new RegExp(`^(?:(?:${WRITTEN} (?:.{4,35}? )??)?${BY}|${AUTHOR} ?:)(?:[ :]+|$)`, 'i');
/** Two to four words with capitals, and the small words of family names between them. */
const PERSON = /^\p{Lu}[\p{L}.'’-]+(?: (?:(?:van|von|de[rnl]?|da|di|la|le) )*\p{Lu}[\p{L}.'’-]*){1,3}$/u;
const BETWEEN_NAMES = /\s*(?:[,;&]| (?:and|und|et|och|и) )\s*/i;
/** What follows the names in a byline: a date, a section or a handle. */
const AFTER_NAMES =
  / (?:[|•·/–—@»-]|on |am |le |in |(?:illustration|foto|photo)\w* |(?:updated|published|posted)\b|(?:\p{L}{3,9}\.? )?\d).*/iu;
const AUTHOR_URL = /\/(?:authors?|autor(?:en|es)?|auteurs?|writers?|contributors?)\/[^/]/;
const ORGANISATION = wholeWords('gmbh ag inc ltd llc e\\.v verlag media news team redaktion');
const NO_NAME = new RegExp(`^(?:${WRITTEN}|${AUTHOR})$|www\\.|^(?:photo|foto|image|bild)s?\\b`, 'i');
const ROLE = wholeWords('staff writer reporter editor correspondent contributor columnist jr sr ph\\.?d');
/** Letters after a name, as in `Ann Lee MD`. */
const DEGREE = / (?:MS|MD|RD|RN|MBA|MSc|PhD)$/;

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
  // A page's frame may have the class of a side bar or a footer, and the article's own header is then in it too.
  const home = headline && links.regionOf(headline);
  const isAside = (box: Box) =>
    (/^(?:side|footer)$/.test(links.regionOf(box)) && links.regionOf(box) !== home) ||
    isDiscussion(box) ||
    (box.parent && isDiscussion(box.parent));
  // A margin beside the text may hold the article's date. One in a side bar's teaser has a link beside it.
  const isOwnTime = (box: Box) =>
    box.tag === 'time' &&
    box.index > start &&
    box.index < start + 30 &&
    lineage(box, 2).every((one) => !one.link && links.outline.within(one, 20).every(({ link }) => !link));
  return ranges.flat().filter((box) => box.end - box.start < 10 && (!isAside(box) || isOwnTime(box)));
}

/** The runs of those boxes: by their distance from the headline, and then those at the end of the body. */
export function findNearRuns({ links, headline, body, nearBoxes }: ArticleAnalysis): Run[] {
  const { runs, boxes } = links.outline;
  const start = headline?.start ?? boxes[body?.start ?? 0]?.start ?? 0;
  const end = body?.blocks.at(-1)?.runs.at(-1)?.index ?? start;
  const near = new Set(nearBoxes);
  const distance = ({ index }: Run) => (index < start ? 3 * (start - index) : index - start);
  const byHeadline = links.outline.around(start, 6, 30).sort((a, b) => distance(a) - distance(b));
  const all = [...new Set([...byHeadline, ...runs.slice(Math.max(start, end - 3), end + 10)])];
  return all.filter(({ box }) => near.has(box) || (box.end - box.start >= 10 && box.holds(start + 1)));
}

/** A line such as "By Ann Lee" that nothing marks as a byline. Its name may be in the next run. */
function plainByline({ nearRuns, headline, links }: ArticleAnalysis): [raw: string, href?: string] | null {
  for (const { text, box, index } of nearRuns) {
    const isCredit = lineage(box, 3).some(
      ({ tag, names }) => tag === 'figcaption' || /\b(?:caption|credit)/.test(names),
    );
    if (text.length > 100 || !LEAD_IN.test(text) || isCredit || headline?.holds(index)) continue;
    const next = text.replace(LEAD_IN, '') ? undefined : links.outline.runs[index + 1];
    const raw = next ? `${text} ${next.text}` : text;
    const [name = ''] = namesIn(raw);
    // "By" and "Von" also start sentences, so after them alone the name must look like one.
    const isPlain = new RegExp(`^${BY} `, 'i').test(raw);
    if (PERSON.test(name) || (name && (!isPlain || next?.box.link) && name.split(' ').length < 4))
      return [raw, (next?.box ?? box).link?.attr('href')];
  }
  return null;
}

function profileLink({ nearRuns, headline }: ArticleAnalysis): Run[] {
  const isProfile = ({ box, index }: Run) =>
    !!headline && index >= headline.end && index < headline.end + 10 && PROFILE_URL.test(box.link?.attr('href') ?? '');
  return nearRuns.filter(isProfile).slice(0, 1);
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
  const inMeta = () =>
    ['author', 'article:author', 'parsely-author', 'dc.creator', 'byl']
      .map((name) => credit(data.meta[name] ?? ''))
      .find((all) => all.length) ?? [];
  const isPeople = (credits: Credit[]) => credits.every(({ name }) => PERSON.test(name) && !ORGANISATION.test(name));
  const plain = plainByline(reading);
  const sources: (() => Credit[] | undefined)[] = [
    () =>
      entity
        ?.all('author')
        .slice(0, 50)
        .flatMap((one) =>
          typeof one === 'object' ? credit(one.text('name') ?? '', one.text('url')) : credit(String(one)),
        ),
    () => shown((box) => /\bauthor\b/.test(box.attr('rel')) || (box.link === box && AUTHOR_URL.test(box.attr('href')))),
    // `<meta name="author">` often names the site's owner or its designer, so a byline comes first unless they agree.
    () => inMeta().filter((one, _, all) => isPeople(all) && (!plain || plain[0].includes(one.name))),
    () => shown((box) => /\b(?:author|byline) (?:meta )?name\b/.test(box.names)),
    () => (plain ? credit(...plain) : []),
    () => shown((box) => /\b(?:byline|authors?|autor(?:in)?|auteur)\b/.test(box.names)),
    // On a site where members write, the link to a profile by the headline is the author's.
    () => profileLink(reading).flatMap((link) => credit(link.text, link.box.link?.attr('href'))),
    inMeta,
  ];
  const publishers = [data.meta['og:site_name'], entity?.text('publisher')].map((name) => name?.toLowerCase());
  // Sites declare themselves as the author of what a byline gives to a person.
  const isPublisher = (all: Credit[]) => all.every(({ name }) => publishers.includes(name.toLowerCase()));
  const credits = sources.reduce<Credit[]>((found, source) => {
    if (!isPublisher(found)) return found;
    const next = source() ?? [];
    return !found.length || (next.length && isPeople(next)) ? next : found;
  }, []);
  const people = credits.filter(({ name }, index) => !index || !publishers.includes(name.toLowerCase()));
  return [...new Map(people.map((one) => [one.name.toLowerCase(), one])).values()];
}

function namesIn(byline: string): string[] {
  if (byline.length > 200 || /https?:|^\/|^@/.test(byline)) return [];
  const parts = byline
    .trim()
    .replace(LEAD_IN, '')
    .replace(AFTER_NAMES, '')
    .split(BETWEEN_NAMES)
    .map((part) => part.replace(DEGREE, '').replace(/(?<=\p{Ll}{3})\.$/u, ''));
  const isName = (part: string) =>
    /^\D.*\p{L}/u.test(part) && !NO_NAME.test(part) && part.split(' ').length < 6 && !LEAD_IN.test(`${part} `);
  return parts.filter(
    (part, index) =>
      isName(part) &&
      !(index && (ROLE.test(part) || /\w\.(?:com|org|net)$|\//.test(part) || /^[A-Z.]{2,4}$/.test(part))),
  );
}

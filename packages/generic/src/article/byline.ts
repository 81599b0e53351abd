import { detached, wholeWords } from '@crawlee-poet/core';
import { type Box, lineage, type Run } from '../content/box.ts';
import { hasRelation } from '../content/links.ts';
import { PROFILE_URL } from '../forum/urls.ts';
import type { ArticleAnalysis } from './analysis.ts';
import { hasLeadIn, isBesideName, isOnlyLeadIn, isPerson, mayBeSentence, namesIn } from './names.ts';

export interface Credit {
  name: string;
  nameRaw: string;
  url: string | null;
}

type Source = (reading: ArticleAnalysis, byline: Credit[]) => Credit[];

const AUTHOR_URL = /\/(?:authors?|autor(?:en|es)?|auteurs?|writers?|contributors?)\/[^/]/;
const AUTHOR_META = ['author', 'article:author', 'parsely-author', 'dc.creator', 'byl'];
/** Words of a closing line that has capitals as a name does. */
const NOT_A_SIGNATURE =
  wholeWords(`the, more, read*, further, related, sources?, press, thank*, happy, best, your, weitere*,
  mehr, ihre?, eu(?:er|re), viele?, liebe, quelle, die, der, das`);

/** The most reliable first. */
const SOURCES: readonly Source[] = [
  declaredAuthors,
  (reading) => shown(reading, (box) => hasRelation(box, 'author') || isAuthorLink(box)),
  // `<meta name="author">` often names the site's owner or its designer, so a byline comes first unless they agree.
  (reading, byline) =>
    metaAuthors(reading).filter(
      ({ name }, _, all) => arePeople(all) && (!byline[0] || byline[0].nameRaw.includes(name)),
    ),
  (reading) => shown(reading, (box) => /\b(?:author|byline) (?:meta )?name\b/.test(box.names)),
  (_, byline) => byline,
  (reading) => shown(reading, (box) => /\b(?:byline|authors?|autor(?:in)?|auteur)\b/.test(box.names)),
  profileByHeadline,
  onlyAuthorLinked,
  signature,
  metaAuthors,
];

export function findAuthors(reading: ArticleAnalysis): Credit[] {
  const { entity, data } = reading;
  const byline = plainByline(reading);
  const publishers = [data.meta['og:site_name'], entity?.text('publisher')].map((name) => name?.toLowerCase());
  const isPublisher = ({ name }: Credit) => publishers.includes(name.toLowerCase());
  let found: Credit[] = [];
  for (const source of SOURCES) {
    // Sites declare themselves as the author of what a byline gives to a person.
    if (!found.every(isPublisher)) break;
    const next = source(reading, byline);
    if (!found.length || arePeople(next)) found = next;
  }
  const credits = saysMore(byline, found) ? byline : found;
  const people = credits.filter((one, index) => !index || !isPublisher(one));
  return [...new Map(people.map((one) => [one.name.toLowerCase(), one])).values()];
}

/** A blog program declares the account that posted an article, which may be a login or only one of its authors. */
function saysMore(byline: Credit[], found: Credit[]): boolean {
  if (!arePeople(byline)) return false;
  const isInByline = ({ name }: Credit) => byline.some((one) => one.name === name);
  return !found.some(({ name }) => isPerson(name)) || (byline.length > found.length && found.every(isInByline));
}

function arePeople(credits: Credit[]): boolean {
  return credits.length > 0 && credits.every(({ name }) => isPerson(name));
}

function isAuthorLink(box: Box): boolean {
  return box.link === box && AUTHOR_URL.test(box.attr('href'));
}

function credit({ links }: ArticleAnalysis, raw: string, href?: string | null): Credit[] {
  const names = namesIn(raw);
  const url = (names.length === 1 && links.resolve(href)?.href) || null;
  return names.map((name) => ({ name: detached(name), nameRaw: detached(raw), url }));
}

function declaredAuthors(reading: ArticleAnalysis): Credit[] {
  return (reading.entity?.all('author') ?? [])
    .slice(0, 50)
    .flatMap((one) =>
      typeof one === 'object' ? credit(reading, one.text('name') ?? '', one.text('url')) : credit(reading, String(one)),
    );
}

function metaAuthors(reading: ArticleAnalysis): Credit[] {
  return AUTHOR_META.map((name) => credit(reading, reading.data.meta[name] ?? '')).find((all) => all.length) ?? [];
}

/** The names in the first box that fits, and in those that stand in one row or list with it. */
function shown(reading: ArticleAnalysis, fits: (box: Box) => boolean): Credit[] {
  const { runs } = reading.links.outline;
  const textOf = ({ start, end }: Box) =>
    runs
      .slice(start, end)
      .flatMap(({ text }) => (isBesideName(text) ? [] : text))
      .join(' ')
      .replaceAll(' ,', ',');
  const boxes = reading.nearBoxes.filter((box) => fits(box) && namesIn(textOf(box)).length);
  const rowOf = (box: Box) =>
    lineage(box, 4, ({ start, end }) => start === box.start && end === box.end).at(-1)?.parent;
  return boxes
    .filter((box) => rowOf(box) === rowOf(boxes[0] as Box) && !boxes.some((one) => one !== box && one.contains(box)))
    .flatMap((box) => credit(reading, textOf(box), box.link?.attr('href')));
}

/** A line such as "By Ann Lee" that nothing marks as a byline. Its name may be in the next run. */
function plainByline(reading: ArticleAnalysis): Credit[] {
  const { nearRuns, headline, links } = reading;
  const isCaption = ({ tag, names }: Box) => tag === 'figcaption' || /\b(?:caption|credit)/.test(names);
  for (const { text, box, index } of nearRuns) {
    if (text.length > 100 || !hasLeadIn(text) || lineage(box, 3).some(isCaption) || headline?.holds(index)) continue;
    const next = isOnlyLeadIn(text) ? links.outline.runs[index + 1] : undefined;
    const raw = next
      ? `${/^\p{L}+$/u.test(text) && !mayBeSentence(`${text} `) ? `${text}:` : text} ${next.text}`
      : text;
    const [name = ''] = namesIn(raw);
    const isSure = !mayBeSentence(raw) || !!next?.box.link;
    if (isPerson(name) || (name && isSure && name.split(' ').length < 4))
      return credit(reading, raw, (next?.box ?? box).link?.attr('href'));
  }
  return [];
}

/** On a site where members write, the link to a profile by the headline is the author's. */
function profileByHeadline(reading: ArticleAnalysis): Credit[] {
  const { nearRuns, headline } = reading;
  const isProfile = ({ box, index }: Run) =>
    !!headline && index >= headline.end && index < headline.end + 10 && PROFILE_URL.test(box.link?.attr('href') ?? '');
  const run = nearRuns.find(isProfile);
  return run ? credit(reading, run.text, run.box.link?.attr('href')) : [];
}

/** An author's box may be far below the text. With links to several authors, those are of other articles. */
function onlyAuthorLinked(reading: ArticleAnalysis): Credit[] {
  const all = reading.links.all.filter(({ box, text }) => hasRelation(box, 'author') && isPerson(text));
  const [first] = all;
  return first && all.every(({ key }) => key === first.key) ? credit(reading, first.text, first.url.href) : [];
}

/** A name in italics that is the last line of the text. */
function signature(reading: ArticleAnalysis): Credit[] {
  const last = reading.body?.blocks.at(-1);
  const run = last?.runs.length === 1 ? last.runs[0] : undefined;
  if (!run || run.box.link || !lineage(run.box, 3).some(({ tag }) => tag === 'i' || tag === 'em')) return [];
  return isPerson(run.text) && !NOT_A_SIGNATURE.test(run.text) ? credit(reading, run.text) : [];
}

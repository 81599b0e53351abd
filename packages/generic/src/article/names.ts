// Reads people's names out of a byline.
import { anyOf, isAll, wholeWords } from '@crawlee-poet/core';

const WRITTEN = anyOf(`written posted published submitted created story words text reported reporting analysis opinion
  article geschrieben verfasst veröffentlicht erstellt gepostet (?:ein_|blog_)?(?:gast)?beitrag artikel écrit publié
  rédigé escrito publicado scritto pubblicato geschreven geplaatst door`);
const BY = anyOf('by vo[nm] par por di door av af przez');
const AUTHOR = anyOf(`authors?(?:\\(s\\))? autor(?:a|in|en|e|es)? auteure?s? verfasser(?:in)? text words автор текст
  yazar szerző 作者 著者`);
/** A separator or a date ahead of a byline: `| `, `17.05.2021 - `, `May 17, 2021 9:00 am `. */
const OPENING = String.raw`(?:[|•·/–—-] ?|.{0,24}(?:\d{4}|\d:\d\d)(?: ?[ap]m| uhr)?[ ,|•·/–—-]+)?`;
/** Ahead of the names: `By`, `Written by`, `Posted on 3 May 2024 by`, `Author:`. */
const LEAD_IN = new RegExp(
  `^${OPENING}(?:(?:${WRITTEN} (?:.{4,35}? )??)?${BY}|${AUTHOR}(?= ?[:：]|$))(?:[ :：]+|$)`,
  'i',
);
/** "By" and "Von" also start sentences, and other lead-ins do not. */
const BARE_BY = new RegExp(`^${BY} `, 'i');
/** Two to four words with capitals, and the small words of family names between them. */
const PERSON = /^\p{Lu}[\p{L}.'’-]+(?: (?:(?:van|von|de[rnl]?|da|di|la|le) )*\p{Lu}[\p{L}.'’-]*){1,3}$/u;
const BETWEEN_NAMES = /\s*(?:[,;&]| (?:and|und|et|och|и) )\s*/i;
/** These also join the parts of one name, as in "Ortega y Gasset". */
const SHORT_AND = / (?:y|e|i|en|og|ve) /;
/** What follows the names in a byline: a date, a section, an employer or a handle. */
const AFTER_NAMES =
  / (?:[|•·/–—@»(-]|on |am |le |in |for |from |für |(?:illustration|foto|photo)\w*:? |(?:updated|published|posted)\b|(?:\p{L}{3,9}\.? )?\d).*/iu;
const ORGANISATION = wholeWords('gmbh ag inc ltd llc e\\.v verlag media news group team redaktion redazione images');
const NO_NAME = new RegExp(`^(?:${WRITTEN}|${AUTHOR})$|www\\.|^(?:photo|foto|image|bild)s?\\b`, 'i');
/** The buttons and headings of an author's box. */
const CONTROL =
  wholeWords(`share, follow, subscribe, e_mail, twitter, facebook, linkedin, contact, (?:view|see) (?:all|more).*,
  (?:read|learn) more, more (?:by|from) .*, about the authors?, teilen, folgen, über (?:den autor|die autorin)`);
const ROLE = wholeWords('staff writer reporter editor correspondent contributor columnist jr sr ph\\.?d');
/** Letters after a name, as in `Ann Lee MD`. */
const DEGREE = / (?:MS|MD|RD|RN|MBA|MSc|PhD)$/;

export function isPerson(name: string): boolean {
  return PERSON.test(name) && !ORGANISATION.test(name);
}

export function hasLeadIn(text: string): boolean {
  return LEAD_IN.test(text);
}

export function isOnlyLeadIn(text: string): boolean {
  return !text.replace(LEAD_IN, '');
}

export function mayBeSentence(text: string): boolean {
  return BARE_BY.test(text);
}

/** Whether a piece of an author's box is its label, a button or a job title. */
export function isBesideName(text: string): boolean {
  return NO_NAME.test(text) || isAll(CONTROL, text) || isAll(ROLE, text);
}

export function namesIn(byline: string): string[] {
  if (byline.length > 200 || /https?:|^\/|^@/.test(byline)) return [];
  const parts = byline
    .trim()
    .replace(LEAD_IN, '')
    .replace(AFTER_NAMES, '')
    .split(BETWEEN_NAMES)
    .flatMap((part) => (part.split(SHORT_AND).every(isPerson) ? part.split(SHORT_AND) : part))
    .map((part) => part.replace(DEGREE, '').replace(/(?<=\p{Ll}{3})\.$/u, ''));
  const isName = (part: string) =>
    /^\D.*\p{L}/u.test(part) && !isBesideName(part) && part.split(' ').length < 6 && !LEAD_IN.test(`${part} `);
  return parts.filter(
    (part, index) =>
      isName(part) &&
      !(index && (ROLE.test(part) || /\w\.(?:com|org|net)$|\//.test(part) || /^[A-Z.]{2,4}$/.test(part))),
  );
}

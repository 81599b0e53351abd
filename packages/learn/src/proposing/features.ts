// What a selector can say about one element, and what saying it costs. A lower cost means that it is more likely to
// hold on the site's other pages and after its next release.
import type { Element } from 'domhandler';
import { nameWords, wordsOf } from '../locating/text.ts';

export const COSTS = {
  /** Published for machines, so the site keeps it stable. */
  itemprop: 1,
  /** The site's own tests depend on it. */
  testId: 1.2,
  /** `<meta property="og:title">` is read by other sites. */
  metaName: 1.4,
  /** A page has one `<h1>`, and the tag says what it is. */
  meaningfulTag: 2,
  /** Named by a person for what it is. */
  id: 2,
  class: 2,
  /** The text that tells a reader what the value is. */
  label: 1.8,
  /** A neighbour's text that is not marked as a label may be data, which differs on the next page. */
  doubtfulLabel: 5.5,
  /** `rel="author"`, `role="main"` and the like. */
  roleAttribute: 2.4,
  /** `[class*="Card_title"]`: the name outlives the hash after it. */
  classStem: 2.8,
  /** Links to one kind of page share a part of their path. */
  linkPath: 3,
  /** Any other attribute with a short word for its value. */
  otherAttribute: 3.4,
  /** `itemprop="dateModified"` is there only on what has been edited. */
  editDate: 3.6,
  /** Says how it looks, not what it is. */
  styleClass: 4.6,
  /** A bare `<span>` means nothing without its surroundings. */
  plainTag: 5,
  /** Breaks when a sibling is added or left out. */
  position: 4,
  /** Changes with every build of the site. */
  hashed: 6,
  /** Names this one record or its state, such as `post-1234` or `odd`. */
  instance: 11,
  /** Each further part of a selector is one more thing that can change. */
  step: 0.5,
  /** Taken off when the markup uses the field's own name. */
  namesField: 0.9,
} as const;

export interface Feature {
  css: string;
  cost: number;
}

const MEANINGFUL_TAGS = /^(h1|title|time|address|article|main)$/;
const SOME_MEANING_TAGS = /^(h[2-4]|header|nav|figure|blockquote|ins|del|cite|table|ol|dl)$/;
const TEST_ID = /^data-(test|qa|cy|e2e|automation|component|hook|ui|field|role)[\w-]*$/;
const ROLE_ATTRIBUTE = /^(rel|role|property|name|itemtype|slot)$/;
const CONTENT_ATTRIBUTE =
  /^(class|id|style|href|src|srcset|alt|title|content|value|width|height|target|lang|dir|on\w+)$/;

const SPACING = /^-?([mp][trblxyse]?|[wh]|gap|space|min|max|top|left|right|bottom|z|order|col|span|offset|size)-/;
const LOOK =
  /^(text|font|bg|border|rounded|shadow|flex|grid|items|justify|align|leading|tracking|float|pull|d|u|fw|fs|has|is|fa|overflow|object)-/;
const LAYOUT =
  /^(row|col|container|clearfix|clear|flex|grid|block|inline|inline-block|relative|absolute|left|right|center|bold|small|large|hidden|uppercase|italic|underline|wrapper|inner|btn)$/;
const STATE =
  /(^|[-_])(active|selected|current|odd|even|first|last|open|loaded|lazy\w*|online|offline|instock|outofstock)$|^(bg|row|alt|windowbg)\d$/;
const EDITED = /modif|updat|edit|chang/i;
const TAXONOMY = /^(category|tag|product_cat|product_tag)-(?!(name|title|list|link|label|item)s?$)/;
/** As in `css-1x2y3z`, `sc-bdVaJa`, `a8Fk2` or `kXbTqz`. */
const HASH =
  /^(css|sc|jsx|svelte|emotion)-|(^|[-_])(?=[a-z]*\d+[a-z]+\d|[a-z]*\d[a-z]{2}|\d+[a-z]+\d)[a-z\d]{5,}($|[-_])/i;
const RANDOM_CASE = /^_?(?=(?:[a-z]*[A-Z]){2})(?!.*[a-z]{4})[a-zA-Z]{5,7}$/;
/** CSS modules write `Card_title__a1B2c`. */
const STEM = /^([a-z][\w-]{3,}?(?:__|--|_|-))(?=[\w-]{0,9}(?:\d|[A-Z]\w*[A-Z]))[a-z\d][a-z\d_-]{4,9}$/i;

function costOfName(name: string, plain: number): number {
  if (HASH.test(name) || RANDOM_CASE.test(name) || /__(?=.*[A-Z\d].*[A-Z\d])[\w-]{5}$/.test(name)) return COSTS.hashed;
  if (/\d{3}/.test(name) && !LOOK.test(name)) return COSTS.instance;
  if (STATE.test(name) || TAXONOMY.test(name)) return COSTS.instance;
  if (SPACING.test(name) || LOOK.test(name) || LAYOUT.test(name) || /[:[/!]/.test(name)) return COSTS.styleClass;
  return plain + (/\d/.test(name) ? 1.5 : 0);
}

/** Text as a CSS string. */
export function cssString(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replace(/\p{Cc}/gu, (code) => `\\${code.charCodeAt(0).toString(16)} `)}"`;
}

const isIdentifier = (name: string): boolean => /^-?[A-Za-z_][\w-]*$/.test(name);

export function tagOf({ name }: Element): string {
  return isIdentifier(name) ? name : '*';
}

export function classesOf(element: Element): string[] {
  return element.attribs.class?.split(/\s+/).filter(Boolean) ?? [];
}

/** What is being looked for: the markup may name the field, and must not be chosen for naming the value. */
export interface Wanted {
  field: string;
  value?: string;
}

/** Whether a name or a label has a word of the field's name. */
export function namesField(text: string, field: string): boolean {
  const words = nameWords(text);
  return nameWords(field).some((word) => word.length > 2 && words.includes(word));
}

/** Markup calls the title of a thing its name too, as in `recipe-name`. */
const SYNONYMS = new Map([
  ['title', 'name'],
  ['name', 'title'],
]);

/** The simple selectors that match an element, cheapest first. */
export function featuresOf(element: Element, { field, value = '' }: Wanted): Feature[] {
  const tag = tagOf(element);
  const ofValue = value.length > 2 && value.length < 60 ? wordsOf(value).join('') : '';
  const features: Feature[] = [];
  const add = (css: string, cost: number, name: string) => {
    const isOfValue = ofValue && wordsOf(name).join('').includes(ofValue);
    const bonus = namesField(name, `${field} ${SYNONYMS.get(field) ?? ''}`) && name !== 'title' ? COSTS.namesField : 0;
    features.push({ css, cost: isOfValue ? COSTS.instance : cost - bonus });
  };
  add(tag, MEANINGFUL_TAGS.test(tag) ? COSTS.meaningfulTag : COSTS.plainTag - Number(SOME_MEANING_TAGS.test(tag)), tag);
  for (const name of classesOf(element)) {
    const cost = costOfName(name, COSTS.class);
    add(isIdentifier(name) ? `.${name}` : `[class~=${cssString(name)}]`, cost, name);
    const stem = cost === COSTS.hashed && STEM.exec(name)?.[1];
    if (stem && !HASH.test(stem)) add(`[class*=${cssString(stem)}]`, COSTS.classStem, stem);
  }
  for (const [name, text] of Object.entries(element.attribs)) {
    if (name === 'id') {
      add(isIdentifier(text) ? `#${text}` : `[id=${cssString(text)}]`, costOfName(text, COSTS.id), text);
      const stem = /^([A-Za-z][A-Za-z_-]*)\d+$/.exec(text)?.[1];
      if (stem) add(`${tag}[id^=${cssString(stem)}]`, COSTS.classStem, stem);
    } else if (name === 'href') {
      for (const part of linkParts(text)) add(`${tag}[href*=${cssString(part)}]`, COSTS.linkPath, part);
    } else if (isIdentifier(name) && !CONTENT_ATTRIBUTE.test(name)) {
      const cost = costOfAttribute(tag, name, text);
      if (name === 'itemprop' && text === 'dateModified' && !EDITED.test(field)) {
        features.push({ css: `[itemprop=${cssString(text)}]`, cost: COSTS.editDate });
      } else if (cost) add(`${tag === 'meta' || cost > 2 ? tag : ''}[${name}=${cssString(text)}]`, cost, text);
      else if (name.startsWith('data-')) add(`${tag}[${name}]`, costOfName(name, COSTS.otherAttribute), name);
    }
  }
  return features.sort((a, b) => a.cost - b.cost);
}

function costOfAttribute(tag: string, name: string, text: string): number | undefined {
  if (!text || text.length > 60) return undefined;
  if (name === 'itemprop') return COSTS.itemprop;
  if (tag === 'meta' && ROLE_ATTRIBUTE.test(name)) return COSTS.metaName + (text.startsWith('og:') ? 0 : 0.2);
  if (tag === 'script' && name === 'type') return COSTS.metaName;
  if (/\d{2}/.test(text)) return undefined;
  if (TEST_ID.test(name)) return COSTS.testId;
  if (ROLE_ATTRIBUTE.test(name)) return /nofollow|noopener|noreferrer/.test(text) ? undefined : COSTS.roleAttribute;
  if (!/^[A-Za-z][\w-]*$/.test(text)) return undefined;
  return name.startsWith('data-') ? COSTS.otherAttribute + 0.4 : COSTS.styleClass;
}

/** The parts of a link that say what kind of page it leads to: `/author/`, `member.php`, `route=product` or `cPath=`. */
function linkParts(href: string): string[] {
  const folder = /^(?:[a-z]+:\/\/[^/]+)?(\/[a-z_-]+\/)./i.exec(href)?.[1];
  const start = /^(?:mailto|tel):|\b(?!index)[a-z_]+\.php/i.exec(href)?.[0];
  const parameters = href.match(/(?<=[?&])[a-z_]+=(?:[a-z_/]{4,}(?=&|$)|(?=\d))/gi) ?? [];
  return [folder ?? [], start ?? [], ...parameters.slice(0, 3)].flat();
}

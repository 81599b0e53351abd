// Step 2: the queries that could read a place, each with its cost.
import { collapseSpaces, textOf } from '@crawlee-poet/core';
import { type Element, isText } from 'domhandler';
import { jmespathsOf } from '../locating/json.ts';
import type { Place } from '../locating/locate.ts';
import { contains, lineageOf, type Scope } from '../locating/page-index.ts';
import { amountOf, isNumber, isUrl, nameWords } from '../locating/text.ts';
import { COSTS, classesOf, featuresOf, namesField, tagOf, type Wanted } from './features.ts';
import { patternsFor } from './patterns.ts';
import { type Candidate, css, type Field, type Query, type Step } from './query.ts';
import { labelBefore, selectorsFor } from './selectors.ts';

/** What it costs to read a value in each way, on top of its selector. The user gave what they see, so that is free. */
const READING_COSTS = {
  /** A link or a picture is always in an attribute. */
  linkAttribute: 0.6,
  /** A `<meta>` is written for search engines, and often departs from what the page shows. */
  usualAttribute: 2.4,
  /** Other attributes often hold a copy that is meant for something else, such as a picture's `alt`. */
  otherAttribute: 4,
  /** A `<time>` often shows a recent date as "yesterday", while its attributes keep one format. */
  timeAttribute: -0.2,
  /** Depends on how the element's other children are arranged. */
  ownText: 1.2,
  /** Stable, but may be stale or belong to a related thing. */
  json: 3,
  /** Depends on the wording around the value. */
  part: 2.5,
  /** A parser copes with separators that the examples lack. */
  amount: 0.6,
  /** Menus and sidebars repeat values of the page, and of other pages. */
  outsideContent: 1.5,
  /** A comment has an author and a date of its own, which are marked as the page's are and may equal them by chance. */
  inComment: 4.5,
} as const;

const OUTSIDE_CONTENT = /sidebar|related|breadcrumb|footer|\bmenu\b/i;
const COMMENT = /\bcomments?\b/i;

type Reading = [conversion: Omit<Query, 'steps'>, cost: number];

export function propose(place: Place, scope: Scope, field: Field, value: string): Candidate[] {
  const readings = readingsOf(place, field, value);
  const paths = readings.length ? pathsTo(place, scope, { field: field.name, value }, field) : [];
  // Several readings of many paths would crowd out the other places.
  const best = readings.length > 2 ? paths.sort((a, b) => a.cost - b.cost).slice(0, 25) : paths;
  return best.flatMap(({ query, cost }) =>
    readings.map(([conversion, extra]) => ({ query: { ...query, ...conversion }, cost: cost + extra })),
  );
}

function readingsOf(place: Place, field: Field, value: string): Reading[] {
  const { element, text, isPart } = place;
  const isWholeElement = element && !place.textNode && !place.attribute && !place.json;
  if (field.needs === 'elements' && !isWholeElement) return [];
  // A processor may find the value in a longer text.
  const readings: Reading[] = !isPart || field.processors?.length || amountOf(text) ? [[{}, 0]] : [];
  if (field.needs) return readings;
  const written = isWholeElement ? collapseSpaces(textOf(element)) : text;
  if (written !== text && !isPart) readings.push([{ isText: true }, 0.3]);
  if (/^\d+(\.\d+)?$/.test(value) && text !== value && !field.processors?.length) {
    readings.push([{ isAmount: true }, READING_COSTS.amount + (amountOf(text) === undefined ? READING_COSTS.part : 0)]);
  }
  if (!isPart) return readings;
  const cost = READING_COSTS.part + Math.min(2, (text.length - value.length) / 60);
  for (const [pattern, extra] of patternsFor(written, value)) readings.push([{ pattern }, cost + extra]);
  if (field.isList) {
    for (const split of [',', ';', '|'].filter((mark) => text.includes(mark))) {
      // Keywords are often put together from several sources, and then repeat. Numbers repeat for a reason.
      if (!isNumber(value)) readings.push([{ split, isUnique: true }, READING_COSTS.amount]);
      readings.push([{ split }, READING_COSTS.amount + 0.1]);
    }
  }
  return readings;
}

/** The selections that hold a place. */
export function pathsTo(place: Place, scope: Scope, wanted: Wanted, field?: Field): Candidate[] {
  const { element, json, textNode } = place;
  const attribute = place.attribute ?? json?.attribute;
  const jmespaths = json ? [...jmespathsOf(json)] : [];
  if (!element) {
    const base = READING_COSTS.json + COSTS.id + 1;
    return jmespaths.map(([query, cost]) => ({ query: { steps: [{ method: 'state', query }] }, cost: base + cost }));
  }
  const sibling = scope.siblings?.find((one) => contains(one, element));
  const lead = sibling ? [stepToSibling(scope, sibling)] : [];
  const selectors = selectorsFor(element, scope.page, wanted, sibling ?? scope.root);
  const suffix = attribute ? `::attr(${attribute.replace(':', '\\:')})` : textNode ? '::text' : '';
  if (attribute && /^data-[\w-]+$/.test(attribute)) {
    selectors.push({ css: `[${attribute}]`, cost: COSTS.class });
  }
  const base = costOfPlace(place, scope, wanted);
  const paths = selectors.map(({ css: selector, cost }) => ({
    query: { steps: sibling && selector + suffix === ':scope' ? lead : [...lead, css(selector + suffix)] },
    cost: cost + base,
  }));
  if (textNode) return [...paths, ...pathsToText(place, paths, scope, wanted)];
  // The processors for links and pictures read the element, and cope with lazy loading.
  if (attribute && !json && field?.processors?.length && isUrl(wanted.value ?? '') && !field.isLink) {
    return [...selectors.map((one) => ({ query: { steps: [...lead, css(one.css)] }, cost: one.cost })), ...paths];
  }
  if (!json) return paths;
  return paths
    .sort((a, b) => a.cost - b.cost)
    .slice(0, 2)
    .flatMap(({ query: { steps }, cost }) =>
      jmespaths.map(([query, extra]) => ({
        query: { steps: [...steps, { method: 'jmespath' as const, query }] },
        cost: cost + extra - (namesField(query, wanted.field) ? COSTS.namesField : 0),
      })),
    );
}

function costOfPlace(
  { element, attribute, json, textNode, isPart }: Place,
  { root }: Scope,
  { field, value = '' }: Wanted,
): number {
  if (json) return READING_COSTS.json;
  const isOfTime = element?.name === 'time' && !isPart;
  const isUsual =
    attribute &&
    !isOfTime &&
    (/^(content|href|src|datetime)$/.test(attribute) ||
      (namesField(attribute, field) && nameWords(attribute).length <= 2));
  const usual = isUrl(value) ? READING_COSTS.linkAttribute : READING_COSTS.usualAttribute;
  // A `<title>` is not on the page, and is written for search engines as a `<meta>` is.
  const other = isOfTime ? READING_COSTS.timeAttribute : READING_COSTS.otherAttribute;
  const ofAttribute = isUsual || element?.name === 'title' ? usual : attribute ? other : 0;
  const around = !root && element ? lineageOf(element).slice(0, 6) : [];
  return (
    ofAttribute + (textNode ? READING_COSTS.ownText : 0) + Math.max(0, ...around.map((one) => costInside(one, field)))
  );
}

function costInside({ name, attribs }: Element, field: string): number {
  const names = /^(body|html|main|article)$/.test(name) ? '' : `${attribs.id} ${attribs.class}`;
  if (COMMENT.test(names) && !nameWords(field).includes('comment')) return READING_COSTS.inComment;
  return /^(nav|aside|footer)$/.test(name) || OUTSIDE_CONTENT.test(names) ? READING_COSTS.outsideContent : 0;
}

/** A text node that is not its element's first is reached from the label before it, or by its position. */
function pathsToText({ element, textNode }: Place, paths: Candidate[], scope: Scope, wanted: Wanted): Candidate[] {
  if (!element || !textNode) return [];
  const texts = element.children.filter((one) => isText(one) && /[^ \t\r\n]/.test(one.data));
  const label = labelBefore(textNode, scope.page, wanted.field);
  const ways: [string, number][] = [[`text()[normalize-space()][${texts.indexOf(textNode) + 1}]`, 2]];
  if (texts.at(-1) === textNode) ways.push(['text()[normalize-space()][last()]', 1.9]);
  if (label?.element && !label.text.includes('"')) {
    const query = `${tagOf(label.element)}[contains(., "${label.text}")]/following-sibling::text()[normalize-space()][1]`;
    ways.push([query, label.cost - COSTS.label - 0.5]);
  }
  return paths
    .toSorted((a, b) => a.cost - b.cost)
    .slice(0, 12)
    .flatMap(({ query: { steps }, cost }) => {
      const holder = steps.map((step) => ({ ...step, query: step.query.replace(/::text$/, '') }));
      return ways.map(([query, extra]) => ({
        query: { steps: [...holder, { method: 'xpath' as const, query }] },
        cost: cost + extra,
      }));
    });
}

/** Walks to a later row of a record one row at a time, so that it never passes the root of the next record. */
function stepToSibling({ root, siblings = [] }: Scope, target: Element): Step {
  const marks = featuresOf(root as Element, { field: '' }).flatMap(({ css }) => /^\.(.*)/.exec(css)?.[1] ?? []);
  const hops = siblings.slice(0, siblings.indexOf(target) + 1).map((row) => {
    const mark = row.name === root?.name && marks.find((name) => !classesOf(row).includes(name));
    return `following-sibling::*[1][self::${tagOf(row)}]${mark ? `[not(has-class("${mark}"))]` : ''}`;
  });
  return { method: 'xpath', query: hops.join('/') };
}

/** The cheapest of each query, cheapest first. */
export function distinct(candidates: Candidate[]): Candidate[] {
  const seen = new Set<string>();
  return candidates
    .sort((a, b) => a.cost - b.cost)
    .filter(({ query }) => {
      const key = JSON.stringify(query);
      return !seen.has(key) && seen.add(key);
    });
}

// How much an element of the new layout is like one of the old.
import type { Element } from 'domhandler';
import { lineageOf, type PageIndex } from '../locating/page-index.ts';
import { nameWords, overlap } from '../locating/text.ts';
import { classesOf } from '../proposing/features.ts';
import { labelBefore } from '../proposing/selectors.ts';

export interface Portrait {
  tag: string;
  /** The words of its classes, id and other names. */
  names: string[];
  /** The same for the elements just around it, with their tags. */
  surroundings: string[];
  label?: string;
}

const NAMING = /^(class|id|itemprop|name|property|rel|role|data-(test|qa|cy|component).*)$/;
const WEIGHTS = { tag: 0.15, names: 0.55, surroundings: 0.3, label: 0.5 } as const;
/** Labels that are less sure than this are a neighbour's data. */
const MAX_LABEL_COST = 3.5;

const portraits = new WeakMap<Element, Portrait>();

function namesOf({ attribs }: Element): string[] {
  const names = Object.entries(attribs).flatMap(([name, text]) => (NAMING.test(name) ? nameWords(text) : []));
  return [...new Set(names.filter((word) => word.length > 1 && !/\d/.test(word)))];
}

export function portraitOf(element: Element, page: PageIndex): Portrait {
  let portrait = portraits.get(element);
  if (!portrait) {
    const lineage = lineageOf(element);
    const labels = lineage.slice(0, 2).map((one) => labelBefore(one, page, ''));
    portrait = {
      tag: element.name,
      names: namesOf(element),
      surroundings: [...new Set(lineage.slice(1, 4).flatMap((one) => [one.name, ...namesOf(one)]))],
      label: labels
        .find((label) => label && label.cost < MAX_LABEL_COST)
        ?.text.replace(/\W+$/, '')
        .toLowerCase(),
    };
    portraits.set(element, portrait);
  }
  return portrait;
}

/** From 0 to 1. What the old element lacked, such as a label, does not count. */
export function likeness(old: Portrait, now: Portrait): number {
  const parts: [weight: number, score: number][] = [
    [WEIGHTS.tag, Number(old.tag === now.tag)],
    [WEIGHTS.surroundings, overlap(old.surroundings, now.surroundings)],
  ];
  if (old.names.length) parts.push([WEIGHTS.names, overlap(old.names, now.names)]);
  if (old.label) parts.push([WEIGHTS.label, Number(old.label === now.label)]);
  const total = parts.reduce((sum, [weight]) => sum + weight, 0);
  return parts.reduce((sum, [weight, score]) => sum + weight * score, 0) / total;
}

/** Whether an element shows what a value used to be, as a price that is struck out does. */
export function isSuperseded(element: Element): boolean {
  return lineageOf(element)
    .slice(0, 3)
    .some(
      (one) =>
        /^(del|s|strike)$/.test(one.name) ||
        classesOf(one)
          .flatMap(nameWords)
          .some((word) => /^(old|was|before|strike|struck|compare|rrp|msrp|previou)$/.test(word)),
    );
}

// The values of one item stand together. Of two places that hold a value, the one near the other fields is the item's.
import type { Element } from 'domhandler';
import { lineageOf, type PageIndex } from '../locating/page-index.ts';
import { mean } from '../locating/text.ts';
import { type Candidate, elementsOf, type Query } from '../proposing/query.ts';

const WEIGHT = 3;

/** A cost for candidates by how much of the page lies between them and the other fields. */
export function distanceFrom(others: readonly Query[], page: PageIndex): (candidate: Candidate) => number {
  const shown = (query: Query) =>
    elementsOf(query, { page })
      .slice(0, 1)
      .filter((element) => page.sizeOf(element));
  const lineages = others.flatMap(shown).map((element) => new Set(lineageOf(element)));
  const shareAround = (element: Element, lineage: Set<Element>) => {
    const common = lineageOf(element).find((one) => lineage.has(one));
    return common ? page.sizeOf(common) / page.key.length : 1;
  };
  return ({ query }) => {
    const [element] = elementsOf(query, { page });
    return WEIGHT * mean(lineages.map((lineage) => (element ? Math.sqrt(shareAround(element, lineage)) : 1)));
  };
}

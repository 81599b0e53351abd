// A browser ends <head> at the first tag that does not belong there, and closes a <form> between table rows at once.
// What the source has inside them is then displaced. A query that goes down from them still finds it.
import type { AnyNode, Element } from 'domhandler';
import { rootOf } from './tree.ts';

/** The outermost displaced elements, by the element that they were written in. */
type Displaced = ReadonlyMap<Element, readonly Element[]>;

const NONE: readonly never[] = [];
const holders = new WeakMap<Displaced, Map<AnyNode, Element>>();

export function displacedIn(node: AnyNode): Displaced | undefined {
  return (rootOf(node) as { displaced?: Displaced }).displaced;
}

/** Leaves out those that have been dropped from the document. */
export function displacedFrom(node: AnyNode): readonly Element[] {
  const { name } = node as Element;
  if (name !== 'head' && name !== 'form') return NONE;
  return (
    displacedIn(node)
      ?.get(node as Element)
      ?.filter((element) => rootOf(element) === rootOf(node)) ?? NONE
  );
}

/** For each displaced element of a node's document, the element that it was written in. */
export function holdersIn(node: AnyNode): ReadonlyMap<AnyNode, Element> | undefined {
  const displaced = displacedIn(node);
  if (!displaced || holders.has(displaced)) return displaced && holders.get(displaced);
  const byElement = new Map(
    [...displaced].flatMap(([holder, elements]) => elements.map((one) => [one, holder] as const)),
  );
  holders.set(displaced, byElement);
  return byElement;
}

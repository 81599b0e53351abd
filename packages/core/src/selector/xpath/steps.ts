import { AxisWalker } from './axes.ts';
import { type Evaluation, inDocumentOrder, type NodeSet, toBoolean, type Value } from './evaluation.ts';
import type { Axis, NodeTest } from './syntax.ts';

export type Compiled = (run: Evaluation, node: number, position: number, size: number) => Value;

export interface Predicate {
  evaluate: Compiled;
  /** Whether it may depend on a node's position among the others. */
  isPositional: boolean;
  /** The highest position that it accepts, if that is known. */
  lastPosition: number;
}

/** With `needsOne`, the caller only asks whether there is any node, so the step may stop at the first. */
export type CompiledStep = (run: Evaluation, contexts: NodeSet, needsOne: boolean) => NodeSet;

export function applyPredicate(run: Evaluation, nodes: NodeSet, { evaluate }: Predicate): NodeSet {
  return nodes.filter((node, index) => {
    const value = evaluate(run, node, index + 1, nodes.length);
    return typeof value === 'number' ? value === index + 1 : toBoolean(value);
  });
}

export function compileStep(axis: Axis, test: NodeTest, predicates: readonly Predicate[]): CompiledStep {
  const makeWalker = (run: Evaluation) => new AxisWalker(run, axis, test);
  const split = predicates.findIndex(({ isPositional }) => isPositional);
  const plain = split < 0 ? predicates : predicates.slice(0, split);
  const positional = predicates.slice(plain.length);
  const passes = (run: Evaluation, node: number) => {
    for (const { evaluate } of plain) if (!toBoolean(evaluate(run, node, 0, 0))) return false;
    return true;
  };

  // Without positions the walks from many nodes can share their work, which keeps the step linear.
  const shared: CompiledStep = (run, contexts, needsOne) => {
    const walker = run.once(makeWalker, makeWalker);
    const found: NodeSet = [];
    const visit = (node: number) => passes(run, node) && found.push(node) && needsOne;
    const passed = contexts.length > 1 && /sibling|ancestor/.test(axis) ? new Set<number>() : undefined;
    for (const context of contexts.length > 1 ? essential(run, axis, contexts) : contexts) {
      walker.walk(context, visit, passed);
      if (needsOne && found.length) break;
    }
    return inDocumentOrder(found);
  };

  const separate: CompiledStep = (run, contexts) => {
    const walker = run.once(makeWalker, makeWalker);
    const { lastPosition } = positional[0] as Predicate;
    let found: NodeSet = [];
    let nodes: NodeSet = [];
    const visit = (node: number) => passes(run, node) && nodes.push(node) >= lastPosition;
    for (const context of contexts) {
      walker.walk(context, visit);
      if (!nodes.length) continue;
      for (const predicate of positional) nodes = applyPredicate(run, nodes, predicate);
      for (const node of nodes) found.push(node);
      nodes = [];
      // Overlapping axes give the same nodes again and again.
      if (found.length > run.count * 4) found = inDocumentOrder(found);
    }
    return inDocumentOrder(found);
  };
  return positional.length ? separate : shared;
}

/** Leaves out the contexts whose nodes on this axis are all found from another. */
function essential(run: Evaluation, axis: Axis, contexts: NodeSet): NodeSet {
  const endOf = (node: number) => (run.isRow(node) ? run.end(node) : node);
  if (axis === 'preceding') return contexts.slice(-1);
  if (axis === 'following') return [contexts.reduce((first, node) => (endOf(node) < endOf(first) ? node : first))];
  if (!axis.startsWith('descendant')) return contexts;
  let covered = 0;
  return contexts.filter((node) => {
    if (!run.isRow(node) || run.isImplied(node) || run.index.displaced.has(node)) return true;
    if (node < covered) return false;
    covered = run.end(node);
    return true;
  });
}

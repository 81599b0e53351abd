import { type Evaluation, type NodeSet, toBoolean, type Value } from './evaluation.ts';

export const ARITHMETIC: Readonly<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  div: (a, b) => a / b,
  mod: (a, b) => a % b,
};

const ORDER: Record<string, (a: number, b: number) => boolean> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

/** The texts of large node sets. A set that is the same for every node of a predicate is then read once. */
const textSets = new WeakMap<NodeSet, Set<string>>();

function textsOf(run: Evaluation, nodes: NodeSet): Set<string> {
  const texts = textSets.get(nodes) ?? new Set(nodes.map((node) => run.stringOf(node)));
  if (nodes.length > 8) textSets.set(nodes, texts);
  return texts;
}

/** A comparison with a node set is true if it is true of any node in it. */
export function compare(run: Evaluation, operator: string, left: Value, right: Value): boolean {
  if (typeof left !== 'object' && typeof right !== 'object') return comparePlain(run, operator, left, right);
  if (typeof left === 'boolean' || typeof right === 'boolean') {
    return comparePlain(run, operator, toBoolean(left), toBoolean(right));
  }
  if (operator === '=' && typeof left === 'object' && typeof right === 'object') {
    const [few, many] = left.length < right.length ? [left, right] : [right, left];
    const texts = textsOf(run, many);
    return few.some((node) => texts.has(run.stringOf(node)));
  }
  return typeof left === 'object'
    ? left.some((node) => compare(run, operator, run.stringOf(node), right))
    : (right as NodeSet).some((node) => comparePlain(run, operator, left, run.stringOf(node)));
}

function comparePlain(run: Evaluation, operator: string, left: Value, right: Value): boolean {
  if (operator !== '=' && operator !== '!=') return !!ORDER[operator]?.(run.toNumber(left), run.toNumber(right));
  if (typeof left === typeof right) return (left === right) === (operator === '=');
  const isEqual =
    typeof left === 'boolean' || typeof right === 'boolean'
      ? toBoolean(left) === toBoolean(right)
      : run.toNumber(left) === run.toNumber(right);
  return isEqual === (operator === '=');
}

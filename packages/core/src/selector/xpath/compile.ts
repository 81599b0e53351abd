import { ExactInteger } from '../../text/exact-integer.ts';
import { type Evaluation, inDocumentOrder, type NodeSet, toBoolean, toNodes, type Value } from './evaluation.ts';
import { FUNCTIONS, type XPathFunction } from './functions.ts';
import { ARITHMETIC, compare } from './operators.ts';
import { applyPredicate, type Compiled, type CompiledStep, compileStep, type Predicate } from './steps.ts';
import type { Expression, Step } from './syntax.ts';

type Of<Type> = Extract<Expression, { type: Type }>;

const CONTEXT: Expression = { type: 'path', from: 'context', steps: [] };
const NAMESPACES = new Map([
  ['http://exslt.org/regular-expressions', 're'],
  ['http://exslt.org/sets', 'set'],
]);

/** The parts of an expression that have the same context as it has. */
function partsOf(expression: Expression): Expression[] {
  if (expression.type === 'call') return expression.values;
  if (expression.type === 'operator') return [expression.left, expression.right];
  if (expression.type === 'filter') return [expression.nodes];
  return expression.type === 'path' && typeof expression.from === 'object' ? [expression.from] : [];
}

function readsPosition(expression: Expression): boolean {
  if (expression.type === 'call' && (expression.name === 'position' || expression.name === 'last')) return true;
  return partsOf(expression).some(readsPosition);
}

function readsContext(expression: Expression): boolean {
  if (expression.type === 'call' && (!expression.values.length || FUNCTIONS.get(expression.name)?.readsNode))
    return true;
  return (expression.type === 'path' && expression.from === 'context') || partsOf(expression).some(readsContext);
}

function isPositional(expression: Expression): boolean {
  const mayBeNumber =
    expression.type === 'variable' ||
    (expression.type === 'literal' && typeof expression.value === 'number') ||
    (expression.type === 'call' && FUNCTIONS.get(expression.name)?.givesNumber) ||
    (expression.type === 'operator' && Object.hasOwn(ARITHMETIC, expression.name));
  return mayBeNumber || readsPosition(expression);
}

/** `[2]` and `[position() <= 2]` need only the first two nodes of an axis. */
function lastPositionOf(expression: Expression): number {
  const limits =
    expression.type === 'operator' &&
    ['=', '<', '<='].includes(expression.name) &&
    expression.left.type === 'call' &&
    expression.left.name === 'position';
  const bound = limits ? expression.right : expression;
  return bound.type === 'literal' && typeof bound.value === 'number' ? bound.value : Number.POSITIVE_INFINITY;
}

/** Turns an expression into a function. `needsOne` says that its value is only tested for truth. */
export function compile(expression: Expression, needsOne = false): Compiled {
  if (expression.type === 'literal') return () => expression.value;
  if (expression.type === 'variable') return (run) => variableOf(run, expression.name);
  const compiled = compileComposite(expression, needsOne);
  if (readsContext(expression)) return compiled;
  const constant = (run: Evaluation) => compiled(run, 0, 1, 1);
  return (run) => run.once(constant, constant);
}

function compileComposite(expression: Of<'call' | 'operator' | 'filter' | 'path'>, needsOne: boolean): Compiled {
  if (expression.type === 'call') return compileCall(expression);
  if (expression.type === 'operator') return compileOperator(expression);
  if (expression.type === 'path') return compilePath(expression, needsOne);
  const nodes = compile(expression.nodes);
  const predicates = expression.predicates.map(compilePredicate);
  return (run, node, position, size) =>
    predicates.reduce(
      (kept, predicate) => applyPredicate(run, kept, predicate),
      toNodes(nodes(run, node, position, size)),
    );
}

function compilePredicate(expression: Expression): Predicate {
  return {
    evaluate: compile(expression, true),
    isPositional: isPositional(expression),
    lastPosition: lastPositionOf(expression),
  };
}

function variableOf({ variables }: Evaluation, name: string): Value {
  const value = Object.hasOwn(variables, name) ? variables[name] : undefined;
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return value;
  if (value instanceof ExactInteger || typeof value === 'bigint') return String(value);
  throw new Error(`the variable $${name} ${value == null ? 'is missing' : 'must be a string, a number or a boolean'}`);
}

function compileOperator({ name, left, right }: Of<'operator'>): Compiled {
  const isLogical = name === 'and' || name === 'or';
  const [first, second] = [compile(left, isLogical), compile(right, isLogical)];
  if (isLogical) {
    const decisive = name === 'or';
    return (run, node, position, size) =>
      toBoolean(first(run, node, position, size)) === decisive
        ? decisive
        : toBoolean(second(run, node, position, size));
  }
  const calculate = ARITHMETIC[name];
  return (run, node, position, size) => {
    const a = first(run, node, position, size);
    const b = second(run, node, position, size);
    if (calculate) return calculate(run.toNumber(a), run.toNumber(b));
    return name === '|' ? inDocumentOrder(toNodes(a).concat(toNodes(b))) : compare(run, name, a, b);
  };
}

function compileCall({ name, values }: Of<'call'>): Compiled {
  if (name === 'position' && !values.length) return (_run, _node, position) => position;
  if (name === 'last' && !values.length) return (_run, _node, _position, size) => size;
  const [prefix, local] = name.split(':') as [string, string?];
  // EXSLT's functions may come under any prefix that the caller binds to their namespace.
  const known = local && !FUNCTIONS.has(name) ? undefined : functionFor(name, name, values.length);
  const lookUp = (run: Evaluation) =>
    functionFor(`${NAMESPACES.get(run.resolve(prefix))}:${local}`, name, values.length);
  const given = values.length || known?.most !== 1 ? values : [CONTEXT];
  const compiled = given.map((value) => compile(value, name === 'not' || name === 'boolean'));
  return (run, node, position, size) =>
    (known ?? run.once(lookUp, lookUp)).call(
      run,
      compiled.map((value) => value(run, node, position, size)),
      node,
    );
}

function functionFor(key: string, name: string, count: number): XPathFunction {
  const found = FUNCTIONS.get(key);
  if (!found) throw new Error(`XPath 1.0 has no function ${name}()`);
  if (count < found.least || count > found.most) throw new Error(`${name}() cannot take ${count} arguments`);
  return found;
}

function compilePath({ from, steps: written }: Of<'path'>, needsOne: boolean): Compiled {
  const steps = simplified(written).map(({ axis, test, predicates }) =>
    compileStep(axis, test, predicates.map(compilePredicate)),
  );
  const follow = (run: Evaluation, start: NodeSet) => {
    let nodes = start;
    for (let index = 0; index < steps.length && nodes.length; index++) {
      nodes = (steps[index] as CompiledStep)(run, nodes, needsOne && index === steps.length - 1);
    }
    return nodes;
  };
  if (from === 'root') return (run) => follow(run, [0]);
  if (from !== 'context') {
    const start = compile(from);
    return (run, node, position, size) => follow(run, toNodes(start(run, node, position, size)));
  }
  const axis = written.find((step) => step.axis !== 'self')?.axis;
  const mayMeanRootElement = axis === 'child' || axis === 'attribute';
  return (run, node) => {
    const nodes = follow(run, [node]);
    // In parsel a relative path starts at the root element, not at the document. Both are tried.
    const root = node === 0 && !nodes.length && mayMeanRootElement && run.rootElement;
    return root ? follow(run, [root]) : nodes;
  };
}

/** `//a` is short for `/descendant-or-self::node()/child::a`, which without positions equals `/descendant::a`. */
function simplified(steps: readonly Step[]): Step[] {
  const result: Step[] = [];
  for (const step of steps) {
    const last = result.at(-1);
    const followsAll = last?.axis === 'descendant-or-self' && last.test.type === 'node' && !last.predicates.length;
    if (followsAll && step.axis === 'child' && !step.predicates.some(isPositional)) {
      result[result.length - 1] = { ...step, axis: 'descendant' };
    } else result.push(step);
  }
  return result;
}

import { createRequire } from 'node:module';
import { messageOf, UsageError } from '../errors.ts';
import { ExactInteger } from '../text/exact-integer.ts';
import { parseJson, stringifyJson } from '../text/json.ts';

type Library = typeof import('@jmespath-community/jmespath');

interface Tree {
  type: string;
  name?: string;
  value?: unknown;
  left?: Tree;
  right?: Tree;
}

/** The parts of the library's interpreter that are extended here. */
interface Interpreter {
  runtime: { getTypeName(value: unknown): unknown; callFunction(name: string, values: unknown[]): unknown };
  search(tree: Tree, data: unknown): unknown;
  visit(tree: Tree, value: unknown): unknown;
  withScope(scope: unknown): Interpreter;
}

let library: Library | undefined;
let interpreter: Interpreter | undefined;

/** The library would round a long integer in a literal, so such a literal passes through it as a string with this mark. */
const LONG_LITERAL = '\0literal ';
const QUOTED = /'(?:\\.|[^\\'])*'|"(?:\\.|[^\\"])*"|`((?:\\.|[^\\`])*)`/gs;

/** The values that a query finds: an array is spread, and null is nothing. */
export function selectJmespath(data: unknown, query: string): unknown[] {
  library ??= createRequire(import.meta.url)('@jmespath-community/jmespath') as Library;
  interpreter ??= withExactIntegers(new (library.TreeInterpreter.constructor as new () => Interpreter)());
  let tree: Tree;
  try {
    tree = library.compile(query) as Tree;
    if (/\d{16}/.test(query)) tree = library.compile(query.replace(QUOTED, markLongLiteral)) as Tree;
  } catch (cause) {
    throw new UsageError(`Bad JMESPath ${JSON.stringify(query)}: ${messageOf(cause)}`);
  }
  const result = interpreter.search(tree, data);
  if (result == null) return [];
  return Array.isArray(result) ? result : [result];
}

function markLongLiteral(quoted: string, literal: string | undefined): string {
  return literal && /^[^`]*\d{16}[^`]*$/.test(literal) ? `\`${JSON.stringify(LONG_LITERAL + literal)}\`` : quoted;
}

const isExact = (value: unknown) => value instanceof ExactInteger;
const isNumber = (value: unknown): value is number => typeof value === 'number' || isExact(value);
const ascending = (a: number, b: number) => (a < b ? -1 : Number(a > b));
const sorted = (numbers: number[]) => numbers.toSorted(ascending);

function sortedByExactKeys(values: unknown[], keyOf: (value: unknown) => unknown): unknown[] {
  if (!values.some((value) => isExact(keyOf(value)))) return values;
  return values.toSorted((a, b) => ascending(keyOf(a) as number, keyOf(b) as number));
}

const ORDER: Record<string, (a: number, b: number) => boolean> = {
  GT: (a, b) => a > b,
  GTE: (a, b) => a >= b,
  LT: (a, b) => a < b,
  LTE: (a, b) => a <= b,
};

/** The functions of a list of numbers that would round an `ExactInteger` in it. */
const OF_NUMBERS: Record<string, (numbers: number[]) => unknown> = {
  sort: sorted,
  min: (numbers) => sorted(numbers)[0],
  max: (numbers) => sorted(numbers).at(-1),
  avg: (numbers) => numbers.reduce((sum, one) => sum + Number(one), 0) / numbers.length,
  sum: (numbers) =>
    numbers.every((one) => Number.isInteger(Number(one)))
      ? ExactInteger.from(numbers.reduce((sum, one) => sum + BigInt(one), 0n))
      : numbers.reduce((sum, one) => sum + Number(one), 0),
};

/** Makes an interpreter of our own take an `ExactInteger` for a number. */
function withExactIntegers(base: Interpreter): Interpreter {
  const { runtime } = base;
  const [typeOf, call, visit] = [
    runtime.getTypeName.bind(runtime),
    runtime.callFunction.bind(runtime),
    base.visit.bind(base),
  ];
  const withScope = base.withScope.bind(base);
  base.withScope = (scope) => withExactIntegers(withScope(scope));
  runtime.getTypeName = (value) => typeOf(isExact(value) ? 0 : value);
  runtime.callFunction = (name, values) => {
    const result = call(name, values);
    const [first] = values;
    if (name === 'sort_by') return sortedByExactKeys(result as unknown[], (one) => base.visit(values[1] as Tree, one));
    if (name === 'to_string' && typeof first === 'object') return stringifyJson(first);
    if (name === 'to_number' && /^-?[1-9]\d{15,}$/.test(String(first)))
      return result && ExactInteger.from(String(first));
    return Array.isArray(first) && OF_NUMBERS[name] && first.some(isExact) ? OF_NUMBERS[name](first) : result;
  };
  base.visit = (tree, value) => {
    if (tree.type === 'Literal' && typeof tree.value === 'string' && tree.value.startsWith(LONG_LITERAL)) {
      return parseJson(tree.value.slice(LONG_LITERAL.length));
    }
    const order = tree.type === 'Comparator' && ORDER[tree.name as string];
    if (tree.type === 'Arithmetic') return calculate(base, visit, tree, value);
    if (!order) return visit(tree, value);
    const [left, right] = [base.visit(tree.left as Tree, value), base.visit(tree.right as Tree, value)];
    return isNumber(left) && isNumber(right) ? order(left, right) : null;
  };
  return base;
}

/** Sums and differences of integers stay exact, as for the cursor `id - 1`. Other arithmetic uses the nearest number. */
function calculate(
  base: Interpreter,
  visit: Interpreter['visit'],
  tree: Tree & { operator?: string },
  value: unknown,
): unknown {
  const operands = [base.visit(tree.left as Tree, value), base.visit(tree.right as Tree, value)];
  const sign = tree.operator === 'Plus' ? 1n : tree.operator === 'Minus' ? -1n : 0n;
  if (sign && operands.some(isExact) && operands.every((one) => isExact(one) || Number.isInteger(one))) {
    return ExactInteger.from(BigInt(operands[0] as number) + sign * BigInt(operands[1] as number));
  }
  const [left, right] = operands.map((one) => ({ type: 'Literal', value: isExact(one) ? Number(one) : one }));
  return visit({ ...tree, left, right }, value);
}

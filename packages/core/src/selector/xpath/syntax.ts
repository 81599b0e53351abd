// The grammar of XPath 1.0.

const AXES = [
  'ancestor',
  'ancestor-or-self',
  'attribute',
  'child',
  'descendant',
  'descendant-or-self',
  'following',
  'following-sibling',
  'namespace',
  'parent',
  'preceding',
  'preceding-sibling',
  'self',
] as const;
const NODE_TYPES = ['node', 'text', 'comment', 'processing-instruction'] as const;

export type Axis = (typeof AXES)[number];
/** A name may be `*` or `prefix:*`. */
export type NodeTest = { type: (typeof NODE_TYPES)[number] } | { type: 'name'; name: string };

export interface Step {
  axis: Axis;
  test: NodeTest;
  predicates: Expression[];
}

export type Expression =
  | { type: 'literal'; value: string | number }
  | { type: 'variable'; name: string }
  | { type: 'call'; name: string; values: Expression[] }
  | { type: 'operator'; name: string; left: Expression; right: Expression }
  | { type: 'filter'; nodes: Expression; predicates: Expression[] }
  | { type: 'path'; from: 'root' | 'context' | Expression; steps: Step[] };

/** From the loosest to the tightest. */
const OPERATORS = [['or'], ['and'], ['=', '!='], ['<', '<=', '>', '>='], ['+', '-'], ['*', 'div', 'mod']];

const NAME = String.raw`[\p{L}\p{Nl}_][\p{L}\p{N}\p{M}_.·-]*`;
const NUMBER = String.raw`\d+\.?\d*|\.\d+`;
const TOKEN = new RegExp(
  String.raw`"[^"]*"|'[^']*'|${NUMBER}|\$?${NAME}(?::(?:${NAME}|\*))?|::|\.\.|//|[!<>]=|\S`,
  'gu',
);
const STARTS_NAME = /^[\p{L}\p{Nl}_*]/u;

const anyNode = (axis: Axis): Step => ({ axis, test: { type: 'node' }, predicates: [] });

export function parseXPath(query: string): Expression {
  return new Parser(query.match(TOKEN) ?? []).whole();
}

class Parser {
  #at = 0;

  constructor(private readonly tokens: readonly string[]) {}

  whole(): Expression {
    const expression = this.#binary(0);
    return this.#at < this.tokens.length ? this.#fail() : expression;
  }

  #peek(ahead = 0): string {
    return this.tokens[this.#at + ahead] ?? '';
  }

  #next(): string {
    return this.tokens[this.#at++] as string;
  }

  #take(token: string): boolean {
    return this.#peek() === token && !!this.#next();
  }

  #expect(token: string): void {
    if (!this.#take(token)) this.#fail(`, where ${token} is expected`);
  }

  #fail(advice = ''): never {
    const token = this.#peek();
    throw new Error(`${token ? `${token} is out of place` : 'it ends too soon'}${advice}`);
  }

  #binary(level: number): Expression {
    const names = OPERATORS[level];
    if (!names) return this.#unary();
    let left = this.#binary(level + 1);
    while (names.includes(this.#peek()))
      left = { type: 'operator', name: this.#next(), left, right: this.#binary(level + 1) };
    return left;
  }

  #unary(): Expression {
    if (this.#take('-'))
      return { type: 'operator', name: '*', left: { type: 'literal', value: -1 }, right: this.#unary() };
    let left = this.#path();
    while (this.#take('|')) left = { type: 'operator', name: '|', left, right: this.#path() };
    return left;
  }

  #path(): Expression {
    if (this.#peek() === '/' && !STARTS_NAME.test(this.#peek(1)) && !['.', '..', '@'].includes(this.#peek(1))) {
      this.#next();
      return { type: 'path', from: 'root', steps: [] };
    }
    if (this.#peek().startsWith('/')) return { type: 'path', from: 'root', steps: this.#steps([]) };
    const primary = this.#primary();
    if (!primary) return { type: 'path', from: 'context', steps: this.#steps([this.#step()]) };
    const predicates = this.#predicates();
    const from: Expression = predicates.length ? { type: 'filter', nodes: primary, predicates } : primary;
    const steps = this.#steps([]);
    return steps.length ? { type: 'path', from, steps } : from;
  }

  #primary(): Expression | undefined {
    const token = this.#peek();
    if (/^["']./s.test(token)) return { type: 'literal', value: this.#next().slice(1, -1) };
    if (/^\.?\d/.test(token)) return { type: 'literal', value: Number(this.#next()) };
    if (/^\$./.test(token)) return { type: 'variable', name: this.#next().slice(1) };
    if (this.#take('(')) {
      const inner = this.#binary(0);
      this.#expect(')');
      return inner;
    }
    if (!STARTS_NAME.test(token) || this.#peek(1) !== '(' || NODE_TYPES.some((type) => type === token))
      return undefined;
    this.#at += 2;
    const values = this.#peek() === ')' ? [] : [this.#binary(0)];
    while (this.#take(',')) values.push(this.#binary(0));
    this.#expect(')');
    return { type: 'call', name: token, values };
  }

  #steps(steps: Step[]): Step[] {
    while (this.#peek().startsWith('/')) {
      if (this.#next() === '//') steps.push(anyNode('descendant-or-self'));
      steps.push(this.#step());
    }
    return steps;
  }

  #step(): Step {
    if (this.#take('.')) return anyNode('self');
    if (this.#take('..')) return anyNode('parent');
    let axis: Axis = this.#take('@') ? 'attribute' : 'child';
    if (axis === 'child' && this.#peek(1) === '::') {
      axis = AXES.find((name) => name === this.#peek()) ?? this.#fail(': it is no axis');
      this.#at += 2;
    }
    return { axis, test: this.#test(), predicates: this.#predicates() };
  }

  #test(): NodeTest {
    if (!STARTS_NAME.test(this.#peek())) this.#fail(', where a name is expected');
    if (this.#peek(1) !== '(') return { type: 'name', name: this.#next() };
    const type = NODE_TYPES.find((name) => name === this.#peek()) ?? this.#fail(': a step cannot be a function');
    this.#at += 2;
    if (type === 'processing-instruction' && /^["']/.test(this.#peek())) this.#next();
    this.#expect(')');
    return { type };
  }

  #predicates(): Expression[] {
    const predicates: Expression[] = [];
    while (this.#take('[')) {
      predicates.push(this.#binary(0));
      this.#expect(']');
    }
    return predicates;
  }
}

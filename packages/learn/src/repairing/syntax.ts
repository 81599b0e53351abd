// A thin layer over SWC's syntax tree.
import { createRequire } from 'node:module';
import { stripVTControlCharacters } from 'node:util';
import { messageOf, UsageError } from '@crawlee-poet/core';

/** SWC's own types for its nodes would need a cast at every step, and a few of them differ from what it gives. */
export interface Node {
  type: string;
  span: { start: number; end: number };
  // biome-ignore lint/suspicious/noExplicitAny: each kind of node has members of its own
  [member: string]: any;
}

/** A part of the source, in indexes of its string. */
export interface Range {
  start: number;
  end: number;
}

export class Syntax {
  readonly module: Node;
  readonly #bytes: Buffer;
  readonly #base: number;

  constructor(readonly source: string) {
    const swc = createRequire(import.meta.url)('@swc/core') as typeof import('@swc/core');
    // SWC counts UTF-8 bytes from a base of its own, and a module starts at its first token. A `;` in front marks that base.
    const text = `;${source.replace(/^#!/, '//')}`;
    try {
      this.module = swc.parseSync(text, { syntax: 'typescript', decorators: true }) as unknown as Node;
    } catch (cause) {
      const [report] = stripVTControlCharacters(messageOf(cause)).split('Caused by:');
      throw new UsageError(`The page object's source has a syntax error:\n${report?.trimEnd()}`, { cause });
    }
    this.#bytes = Buffer.from(source);
    this.#base = this.module.span.start + 1;
  }

  rangeOf({ span }: Node): Range {
    const indexOf = (position: number) => this.#bytes.toString('utf8', 0, position - this.#base).length;
    return { start: indexOf(span.start), end: indexOf(span.end) };
  }

  textOf(node: Node): string {
    const { start, end } = this.rangeOf(node);
    return this.source.slice(start, end);
  }

  /** The members of a class that have a body, by name. They include those of its parents in this file. */
  membersOf(className: string): Map<string, Node> | undefined {
    const found = findAll(
      this.module,
      (node) => /^Class(Decl|Expr)/.test(node.type) && node.identifier?.value === className,
    )[0];
    if (!found) return undefined;
    const parent = found.superClass?.value;
    const inherited = (parent && parent !== className && this.membersOf(parent)) || [];
    const own = (found.body as Node[]).flatMap(({ key, function: code }): [string, Node][] =>
      code?.body ? [[key.value ?? key.id?.value, code]] : [],
    );
    return new Map([...inherited, ...own]);
  }

  /** The text of a string literal, or of a constant of this file that is one. */
  stringOf(node: Node | undefined): string | undefined {
    if (node?.type === 'StringLiteral') return node.value;
    if (node?.type === 'TemplateLiteral') return node.expressions.length ? undefined : node.quasis[0].cooked;
    if (node?.type !== 'Identifier') return undefined;
    const [only, other] = findAll(
      this.module,
      (one) => one.type === 'VariableDeclarator' && one.id.value === node.value,
    );
    return only?.init?.type === 'StringLiteral' && !other ? only.init.value : undefined;
  }
}

export function childrenOf(node: object): Node[] {
  return Object.entries(node).flatMap(([name, value]) => {
    if (name === 'span' || typeof value !== 'object' || !value) return [];
    return [value].flat().flatMap((one) => (typeof one !== 'object' || !one ? [] : one.type ? [one] : childrenOf(one)));
  });
}

export function findAll(root: object, test: (node: Node) => boolean): Node[] {
  return childrenOf(root).flatMap((node) => [...(test(node) ? [node] : []), ...findAll(node, test)]);
}

/** An expression without its parentheses, `!` and `?.`. */
export function bare(node: Node): Node {
  if (node.type === 'OptionalChainingExpression') return bare(node.base);
  return node.type === 'ParenthesisExpression' || node.type === 'TsNonNullExpression' ? bare(node.expression) : node;
}

/** `object.name`, or `object[0]` with the name `0`. */
export function asMember(node: Node): { object: Node; name: string } | undefined {
  const { type, object, property } = bare(node);
  if (type !== 'MemberExpression') return undefined;
  const name = property.type === 'Computed' ? property.expression.raw : (property.value ?? property.id?.value);
  return { object, name };
}

/** `object.name(...args)`. */
export function asCall(node: Node): { object: Node; name: string; args: Node[] } | undefined {
  const { type, callee, arguments: args } = bare(node);
  const member = type === 'CallExpression' && asMember(callee);
  return member ? { ...member, args: args.map(({ expression }: Node) => expression) } : undefined;
}

/** `(parameter) => body`. A block with only a `return` counts as its expression. */
export function asArrow(node: Node | undefined): { parameter: string; body: Node } | undefined {
  if (node?.type !== 'ArrowFunctionExpression' || node.params[0]?.type !== 'Identifier') return undefined;
  const [only, other] = node.body.stmts ?? [];
  return {
    parameter: node.params[0].value,
    body: only?.type === 'ReturnStatement' && !other ? only.argument : node.body,
  };
}

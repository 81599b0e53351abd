import { createRequire } from 'node:module';
import { messageOf } from '../errors.ts';
import { FILTERS } from './filters.ts';
import { STRING_METHODS } from './string-methods.ts';

/** The parts of the library's syntax tree that are read here. */
interface Node {
  type: string;
  value?: unknown;
  operand?: Node;
  filter?: Node;
  test?: Node;
  callee?: Node;
  object?: Node;
  property?: Node;
  computed?: boolean;
  args?: Node[];
  body?: Node[];
}

/** A value inside the interpreter. Lists and dictionaries hold more of them. */
interface Value {
  type: string;
  value: unknown;
}

interface Scope {
  set(name: string, value: unknown): Value;
}

/** The library's own declarations import without file extensions, which Node's resolution cannot follow. */
interface Library {
  tokenize(source: string): unknown;
  parse(tokens: unknown): Node;
  Environment: new () => Scope;
  Interpreter: new (
    scope: Scope,
  ) => {
    run(program: Node): Value;
    evaluate(node: Node | undefined, scope: Scope): Value;
    evaluateArguments(args: Node[], scope: Scope): [Value[], Map<string, Value>];
  };
}

type Render = (source: string, variables: Record<string, string>) => string;

const CONSTANTS = { true: true, false: false, none: null, True: true, False: false, None: null };

let render: Render | undefined;

/** Renders Jinja. The interpreter walks a syntax tree over values of its own, so a template cannot reach JavaScript. */
export function renderTemplate(source: string, variables: Record<string, string>): string {
  if (!source.includes('{')) return source.replace(/\n$/, '');
  render ??= rendererOn(createRequire(import.meta.url)('@huggingface/jinja'));
  return render(source, variables);
}

/** Template source that renders as exactly this text. */
export function templateLiteral(text: string): string {
  // Every tag opens with a brace, and Jinja drops a last line break.
  return text.replace(/[{\r\n]/g, (character) => `{{ ${JSON.stringify(character)} }}`);
}

function rendererOn({ tokenize, parse, Environment, Interpreter }: Library): Render {
  /** Adds filters and string methods, and refuses unknown variables, which the library would render as nothing. */
  class Strict extends Interpreter {
    readonly #mayBeUndefined = new Set<Node | undefined>();

    override evaluate(node: Node | undefined, scope: Scope): Value {
      if (node?.type === 'Evaluated') return node.value as Value;
      if (node && asksIfDefined(node)) this.#mayBeUndefined.add(node.operand);
      if (node?.filter && FILTERS.has(nameOf(node.filter))) return this.#filter(node, node.filter, scope);
      if (node?.callee?.property && !node.callee.computed) return this.#method(node, node.callee, scope);
      const result = super.evaluate(node, scope);
      if (node?.type === 'Identifier' && result.type === 'UndefinedValue' && !this.#mayBeUndefined.has(node)) {
        throw new Error(`there is no variable "${node.value}"`);
      }
      return result;
    }

    /** For `value.name(…)`. */
    #method(node: Node, callee: Node, scope: Scope): Value {
      const [owner, name] = [this.evaluate(callee.object, scope), String(callee.property?.value)];
      const method = typeof owner.value === 'string' && STRING_METHODS.get(name);
      if (!method) {
        const member = super.evaluate({ ...callee, object: { type: 'Evaluated', value: owner } }, scope);
        if (member.type === 'UndefinedValue') throw new Error(`there is no method "${name}"`);
        return super.evaluate({ ...node, callee: { type: 'Evaluated', value: member } }, scope);
      }
      const [args, named] = this.evaluateArguments(node.args ?? [], scope);
      const keywords = Object.fromEntries([...named].map(([key, value]) => [key, argument(value)]));
      try {
        return new Environment().set('result', method(owner.value as string, args.map(argument), keywords));
      } catch (cause) {
        throw new Error(`${name}() failed: ${messageOf(cause)}`);
      }
    }

    /** For `value|name(…)`, and for a `{% filter name %}` block, which has a body in place of an operand. */
    #filter(node: Node, filter: Node, scope: Scope): Value {
      const input = this.evaluate(node.operand ?? { type: 'Program', body: node.body }, scope);
      const args = (filter.args ?? []).map((arg) =>
        plain(this.evaluate(arg.type === 'KeywordArgumentExpression' ? (arg.value as Node) : arg, scope)),
      );
      const result = FILTERS.get(nameOf(filter))?.(plain(input), ...args);
      if (result !== undefined) return new Environment().set('result', result);
      return super.evaluate({ type: 'FilterExpression', operand: { type: 'Evaluated', value: input }, filter }, scope);
    }
  }

  return (source, variables) => {
    const scope = new Environment();
    for (const [name, value] of Object.entries({ ...CONSTANTS, ...variables })) scope.set(name, value);
    return String(new Strict(scope).run(parse(tokenize(source))).value);
  };
}

function nameOf(filter: Node): string {
  return String((filter.callee ?? filter).value);
}

function asksIfDefined({ type, test, filter }: Node): boolean {
  if (type === 'TestExpression') return test?.value === 'defined' || test?.value === 'undefined';
  return !!filter && nameOf(filter) === 'default';
}

/** A method tells `None` from empty text, where a filter does not. */
function argument(value: Value): unknown {
  return value.type === 'NullValue' ? null : plain(value);
}

function plain({ value }: Value): unknown {
  if (Array.isArray(value)) return value.map(plain);
  if (value instanceof Map) return Object.fromEntries([...value].map(([key, one]) => [key, plain(one)]));
  return typeof value === 'function' || value === undefined ? '' : value;
}

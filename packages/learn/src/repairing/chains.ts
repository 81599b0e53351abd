// Reads a chain of calls such as `this.css('h1').text()` back into a query.
import { css, type Query, type Step } from '../proposing/query.ts';
import { FIRST_OF_EACH } from '../writing/code.ts';
import { asArrow, asCall, asMember, bare, type Node, type Syntax } from './syntax.ts';

export interface Chain {
  query: Query;
  gives: 'selection' | 'text' | 'texts';
  /** The argument of the first call. */
  selector?: Node;
  /** The name in `.attr(name)`, which is the query's last step. */
  attribute?: string;
}

/** `receiver` is `this`, or the name of a callback's parameter. */
export function chainAt(node: Node, receiver: string, syntax: Syntax): Chain | undefined {
  const { type, value } = bare(node);
  if (type === 'ThisExpression' ? receiver === 'this' : type === 'Identifier' && value === receiver) {
    return { query: { steps: [] }, gives: 'selection' };
  }
  const inner = (one: Node) => chainAt(one, receiver, syntax);
  const call = asCall(node);
  if (!call) return converted(node, inner, syntax);
  const { object, name, args } = call;
  const argument = syntax.stringOf(args[0]);
  if (name === 'jmespath' && argument && /^Selector\.fromValue\(.*\.state\)$/s.test(syntax.textOf(object))) {
    return { query: { steps: [{ method: 'state', query: argument }] }, gives: 'selection' };
  }
  const chain = inner(object);
  if (!chain) return undefined;
  const { query } = chain;
  if (chain.gives === 'texts') {
    if (name === 'join' && argument && query.isText)
      return { query: { steps: query.steps, join: argument }, gives: 'text' };
    if (name === 'filter' && query.split && args[0] && syntax.textOf(args[0]) === FIRST_OF_EACH)
      return { ...chain, query: { ...query, isUnique: true } };
    return name === 'flatMap' && query.split && /\.trim\(\)/.test(syntax.textOf(args[0] as Node)) ? chain : undefined;
  }
  if (chain.gives !== 'selection') return undefined;
  const withStep = (step: Step) => ({ steps: [...query.steps, step] });
  if (/^(css|xpath|jmespath)$/.test(name) && argument && args.length === 1) {
    const step = { method: name as Step['method'], query: argument };
    return { query: withStep(step), gives: 'selection', selector: query.steps.length ? chain.selector : args[0] };
  }
  if (name === 'text') return { ...chain, query: { ...query, isText: true }, gives: 'text' };
  if (name === 'attr' && argument) {
    const steps = withStep(css(`:scope::attr(${argument})`)).steps;
    return { ...chain, query: { steps, isText: true }, gives: 'text', attribute: argument };
  }
  const selectsText = /::(text|attr\(.*\))$|(text\(\)|@[\w-]+)$/.test(query.steps.at(-1)?.query ?? '');
  if (selectsText && /^(get|getAll)$/.test(name) && !args.length) {
    return { ...chain, query: { ...query, isText: true }, gives: name === 'get' ? 'text' : 'texts' };
  }
  const each = /^(map|flatMap)$/.test(name) && query.steps.length ? conversionOfEach(args[0], syntax) : undefined;
  return each && { ...chain, query: { ...each, steps: query.steps }, gives: 'texts' };
}

/** `text.match(pattern)?.[1]` and `parsePrice(text).amount`. */
function converted(node: Node, inner: (node: Node) => Chain | undefined, syntax: Syntax): Chain | undefined {
  const member = asMember(node);
  if (!member) return undefined;
  const isPlainText = (chain: Chain | undefined): chain is Chain => chain?.gives === 'text' && !!chain.query.isText;
  const { callee, arguments: args } = bare(member.object);
  if (member.name === 'amount' && callee?.value === 'parsePrice' && args.length === 1) {
    const chain = inner(args[0].expression);
    return isPlainText(chain) ? { ...chain, query: { steps: chain.query.steps, isAmount: true } } : undefined;
  }
  const call = member.name === '1' ? asCall(member.object) : undefined;
  const [argument] = call?.args ?? [];
  const pattern = argument?.type === 'RegExpLiteral' && !argument.flags ? argument.pattern : syntax.stringOf(argument);
  const chain = call?.name === 'match' && pattern ? inner(call.object) : undefined;
  return isPlainText(chain) ? { ...chain, query: { steps: chain.query.steps, pattern } } : undefined;
}

/** What a callback such as `(one) => one.text()` makes of each match. */
function conversionOfEach(callback: Node | undefined, syntax: Syntax): Omit<Query, 'steps'> | undefined {
  const arrow = asArrow(callback);
  if (!arrow) return undefined;
  const body = bare(arrow.body);
  const value = body.type === 'BinaryExpression' && body.right.type === 'ArrayExpression' ? body.left : body;
  const call = asCall(value);
  const split = call?.name === 'split' ? syntax.stringOf(call.args[0]) : undefined;
  const chain = chainAt(call && split ? call.object : value, arrow.parameter, syntax);
  if (chain?.gives !== 'text' || chain.query.steps.length) return undefined;
  return split ? { split } : chain.query;
}

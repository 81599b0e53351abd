// Finds the places in a page object's source where it reads the page.
import { type Extractor, fieldsOf, type Type, tableOf, UsageError, urlProcessor } from '@crawlee-poet/core';
import type { Scope } from '../locating/page-index.ts';
import { type Field, type Query, type Step, select } from '../proposing/query.ts';
import { type Chain, chainAt } from './chains.ts';
import { asArrow, asCall, asMember, bare, childrenOf, findAll, type Node, type Syntax } from './syntax.ts';

/** One expression that reads the page. It may choose among several chains, as after an earlier repair. */
export interface Read {
  node: Node;
  receiver: string;
  /** The first that applies is used: one whose guard matches, or with no guard one that selects something. */
  options: (Chain & { guard?: Step[] })[];
  field: Field;
  /** Whether it is all that its field returns, so that its type is free. */
  isReturned: boolean;
  /** For the roots of records: the reads of each record. */
  parts?: Read[];
}

export function queryOf({ options }: Read, scope: Scope): Query {
  const applying = options.find(({ guard, query }) => select(guard ?? query.steps, scope).length);
  return (applying ?? (options.at(-1) as Chain)).query;
}

export interface PageReads {
  fields: Map<string, Read[]>;
  /** The selectors whose absence `validateInput` tests. */
  guards: Read[];
}

export function readsOf(syntax: Syntax, page: Type): PageReads {
  const members = syntax.membersOf(page.name);
  if (!members) throw new UsageError(`The source has no class named ${page.name}.`);
  const infos = fieldsOf(page as Type<Extractor<unknown>>);
  const fields = new Map<string, Read[]>();
  for (const [name, { out }] of infos) {
    const code = members.get(name);
    if (!code) continue;
    const isList = !!tableOf(page).fields.get(name)?.shape?.element;
    const helpers = findAll(code, (node) => asMember(node)?.object.type === 'ThisExpression').flatMap((node) => {
      const member = asMember(node)?.name as string;
      return infos.has(member) ? [] : (members.get(member) ?? []);
    });
    const inHelpers = [...new Set(helpers)].flatMap((helper) =>
      readsIn(helper, 'this', { name, isList: false }, syntax),
    );
    fields.set(name, [...readsOfMember(code, { name, isList, processors: out }, syntax), ...inHelpers]);
  }
  return { fields, guards: guardsIn(members.get('validateInput'), syntax) };
}

function readsOfMember(code: Node, field: Field, syntax: Syntax): Read[] {
  const last: Node | undefined = code.body.stmts.at(-1);
  const returned = last?.type === 'ReturnStatement' && last.argument ? bare(last.argument) : undefined;
  const isLink = /urljoin\(|urlProcessor/.test(syntax.textOf(code)) || field.processors?.includes(urlProcessor);
  return readsIn(code.body, 'this', { ...field, isLink }, syntax, returned).map((read) =>
    code.returnType ? { ...read, isReturned: false } : read,
  );
}

function readsIn(root: Node, receiver: string, field: Field, syntax: Syntax, returned?: Node): Read[] {
  const visit = (node: Node, parent?: Node, grandparent?: Node): Read[] => {
    const options = optionsAt(node, receiver, syntax);
    if (!options)
      return childrenOf(node).flatMap((child) =>
        visit(child, node, node.type === 'ParenthesisExpression' ? grandparent : parent),
      );
    const { gives, query } = options[0] as Chain;
    const call = grandparent && asCall(grandparent);
    const isMapped =
      !!call && bare(call.object) === bare(node) && /^(map|flatMap|filter|getAll|slice)$/.test(call.name);
    const isReturned = bare(node) === returned;
    const isSelection = gives === 'selection';
    const selectsElements = !/::|text\(\)|@[\w-]+$/.test(query.steps.at(-1)?.query ?? '');
    const processors = isReturned ? field.processors : undefined;
    const isFree = !isSelection || (isReturned && !processors?.length);
    const own: Field = {
      name: field.name,
      isList: options.some((one) => one.gives === 'texts') || isMapped || (isReturned && field.isList),
      isLink: field.isLink,
      processors,
      needs: isFree ? undefined : selectsElements && !isReturned ? 'elements' : 'selection',
    };
    const parts = isMapped && isSelection ? partsOf(call.args[0], syntax) : undefined;
    return [{ node, receiver, options, field: own, isReturned, parts: parts?.length ? parts : undefined }];
  };
  return visit(root);
}

/** A chain, or `a.length ? b : c`, `a ?? b` or `a || b` of chains. */
function optionsAt(node: Node, receiver: string, syntax: Syntax): Read['options'] | undefined {
  const { type, test, consequent, alternate, operator, left, right } = bare(node);
  const at = (one: Node) => optionsAt(one, receiver, syntax);
  if (type === 'ConditionalExpression') {
    const length = asMember(test);
    const guard = length?.name === 'length' ? chainAt(length.object, receiver, syntax)?.query.steps : undefined;
    const [first, rest] = [at(consequent), at(alternate)];
    return guard?.length && first && rest
      ? [...first.map((one) => ({ ...one, guard: one.guard ?? guard })), ...rest]
      : undefined;
  }
  if (type === 'BinaryExpression' && (operator === '??' || operator === '||')) {
    const [first, rest] = [at(left), at(right)];
    return first && rest && [...first, ...rest];
  }
  const chain = chainAt(node, receiver, syntax);
  return chain?.query.steps.length ? [chain] : undefined;
}

/** The reads of `(row) => new Entry(row)`, or of a callback that queries its row itself. */
function partsOf(callback: Node | undefined, syntax: Syntax): Read[] | undefined {
  const arrow = asArrow(callback);
  if (!arrow) return undefined;
  const body = bare(arrow.body);
  const members = body.type === 'NewExpression' ? syntax.membersOf(body.callee.value) : undefined;
  if (members) return [...members].flatMap(([name, code]) => readsOfMember(code, { name, isList: false }, syntax));
  const properties = findAll([body], (node) => node.type === 'KeyValueProperty');
  const named = properties.length ? properties : [{ key: { value: 'value' }, value: body }];
  return named.flatMap(({ key, value }) => {
    const isLink = /urljoin\(/.test(syntax.textOf(value));
    return readsIn(value, arrow.parameter, { name: String(key.value), isList: false, isLink }, syntax);
  });
}

/** `!this.css('…').length` and `this.css('…').length === 0`. */
function guardsIn(code: Node | undefined, syntax: Syntax): Read[] {
  const tests = findAll(
    code ?? {},
    ({ operator, right }) => operator === '!' || (/^===?$/.test(operator) && right.value === 0),
  );
  return tests.flatMap(({ argument, left }) => {
    const length = asMember(argument ?? left);
    const field: Field = { name: 'validateInput', isList: false, needs: 'elements' };
    return length?.name === 'length' ? readsIn(length.object, 'this', field, syntax) : [];
  });
}

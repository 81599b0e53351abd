// The smallest change to a read that makes it work in the new layout, and keeps it working in the old one.
import { isDeepStrictEqual } from 'node:util';
import type { Scope } from '../locating/page-index.ts';
import { featuresOf } from '../proposing/features.ts';
import { css, isSelection, type Query, read, type Step, select } from '../proposing/query.ts';
import { importsOf, literal, queryCode, selectionCode } from '../writing/code.ts';
import type { Chain } from './chains.ts';
import { queryOf, type Read } from './reads.ts';
import { type Range, type Syntax } from './syntax.ts';

export interface Edit extends Range {
  text: string;
  imports: string[];
}

/** The pages or records on which the read is right as it is, and those that need the new query. */
export interface Layouts {
  working: Scope[];
  broken: Scope[];
}

/** Undefined if the two layouts cannot be told apart. */
export function editFor(target: Read, wanted: Query, layouts: Layouts, syntax: Syntax): Edit | undefined {
  const { working, broken } = layouts;
  const { field, receiver, options, isReturned } = target;
  const gives = (options[0] as Chain).gives;
  const query =
    gives !== 'selection' && isSelection(wanted) && !(isReturned && !field.isList)
      ? { ...wanted, isText: true }
      : wanted;
  const oldOn = (scope: Scope) => read(queryOf(target, scope), scope, field);
  const servesBoth = (one: Query) =>
    working.every((scope) => isDeepStrictEqual(read(one, scope, field), oldOn(scope))) &&
    broken.every((scope) => isDeepStrictEqual(read(one, scope, field), read(wanted, scope, field)));
  const selector = unionEdit(target, wanted, syntax, (one) => working.length > 0 && servesBoth(one));
  if (selector) return selector;

  const range = syntax.rangeOf(target.node);
  const old = syntax.source.slice(range.start, range.end);
  const style = { receiver, quote: /["']/.exec(old)?.[0] };
  const code = queryCode(query, field, style);
  const edit = (text: string) => ({ ...range, text, imports: importsOf(query) });
  if (working.length && servesBoth(query)) return edit(code);
  const choice = (guard: readonly Step[], first: string, second: string) => {
    const text = `${selectionCode(guard, style)}.length ? ${first} : ${second}`;
    return edit(isReturned ? text : `(${text})`);
  };
  const matches = (steps: readonly Step[]) => (scope: Scope) => select(steps, scope).length > 0;
  const [only, other] = options;
  if (only && !other && !broken.some(matches(only.query.steps))) return choice(only.query.steps, old, code);
  if (!working.some(matches(query.steps))) {
    // With no page of the old layout at hand, the new query may match there too. The old one must then go first.
    const unseen = options.map((one) => one.query.steps).find((steps) => !broken.some(matches(steps)));
    if (working.length || !unseen) return choice(query.steps, code, old);
    return choice(unseen, old, code);
  }
  const marker = markerOf(layouts);
  return marker ? choice([css(marker)], code, old) : undefined;
}

/** `'.price'` becomes `'.price, .amount'`, where nothing but the CSS differs. */
function unionEdit(
  { options }: Read,
  wanted: Query,
  syntax: Syntax,
  works: (query: Query) => boolean,
): Edit | undefined {
  const [only, other] = options;
  const [step, ...rest] = only?.query.steps ?? [];
  const [added, more] = wanted.steps;
  if (!only?.selector || other || more || step?.method !== 'css' || added?.method !== 'css') return undefined;
  const selector = only.attribute ? added.query.replace(`::attr(${only.attribute})`, '') : added.query;
  const range = syntax.rangeOf(only.selector);
  const quote = /^["']/.exec(syntax.source.slice(range.start))?.[0];
  const text = [`${step.query}, ${selector}`, selector].find((one) =>
    works({ ...only.query, steps: [css(one), ...rest] }),
  );
  return text && quote ? { ...range, text: literal(text, quote), imports: [] } : undefined;
}

/** A well-named element that every page of the new layout has, and none of the old. */
function markerOf({ working, broken }: Layouts): string | undefined {
  const [scope] = broken;
  const elements = scope ? select([css('*')], scope).slice(0, 1500) : [];
  const features = elements.flatMap(({ node }) => (node && 'attribs' in node ? featuresOf(node, { field: '' }) : []));
  const matches = (query: string) => (one: Scope) => select([css(query)], one).length > 0;
  return features
    .filter((one) => one.cost <= 2.5 && !/^(meta|link|script)/.test(one.css))
    .map((one) => one.css)
    .find((query) => broken.every(matches(query)) && !working.some(matches(query)));
}

/** Adds names to the file's import from crawlee-poet. */
export function importEdit(names: readonly string[], syntax: Syntax): Edit | undefined {
  const imports = syntax.module.body.filter(({ type }: { type: string }) => type === 'ImportDeclaration');
  const taken = imports.flatMap(({ specifiers }: { specifiers: { local: { value: string } }[] }) =>
    specifiers.map(({ local }) => local.value),
  );
  const missing = [...new Set(names)].filter((name) => !taken.includes(name));
  if (!missing.length) return undefined;
  const ours = imports.find(
    ({ source, typeOnly }: Read['node']) => /^crawlee-poet(\/core)?$/.test(source.value) && !typeOnly,
  );
  const last = ours?.specifiers.at(-1);
  if (last?.type !== 'ImportSpecifier') {
    return { start: 0, end: 0, text: `import { ${missing.join(', ')} } from 'crawlee-poet';\n`, imports: [] };
  }
  const { end } = syntax.rangeOf(last);
  return { start: end, end, text: `, ${missing.join(', ')}`, imports: [] };
}

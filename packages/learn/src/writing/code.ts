// The TypeScript for one query. `repairing/chains.ts` reads these forms back.
import type { Field, Query, Step } from '../proposing/query.ts';

/** The callback of a `filter` that drops repeats. */
export const FIRST_OF_EACH = '(part, at, all) => all.indexOf(part) === at';

/** Text as a string literal. Whatever it holds, it stays text, and it hides nothing from a person who reads it. */
export function literal(text: string, preferred = "'"): string {
  const other = preferred === "'" ? '"' : "'";
  const quote = text.split(preferred).length > text.split(other).length ? other : preferred;
  const escaped = text
    .replaceAll('\\', '\\\\')
    .replaceAll(quote, `\\${quote}`)
    .replace(/[\p{C}\p{Z}]/gu, (code) => (code === ' ' ? code : `\\u{${code.codePointAt(0)?.toString(16)}}`));
  return quote + escaped + quote;
}

export interface CodeStyle {
  /** What the first call is made on. */
  receiver?: string;
  quote?: string;
}

export function selectionCode(steps: readonly Step[], { receiver = 'this', quote }: CodeStyle = {}): string {
  return steps.reduce(
    (code, { method, query }) =>
      method === 'state'
        ? `Selector.fromValue(new StructuredData(this.response).state).jmespath(${literal(query, quote)})`
        : `${code}.${method}(${literal(query, quote)})`,
    receiver,
  );
}

export function queryCode(query: Query, { isList }: Pick<Field, 'isList'>, style: CodeStyle = {}): string {
  const { steps, isText, pattern, isAmount, split, isUnique, join } = query;
  const found = selectionCode(steps, style);
  const text = (value: string) => literal(value, style.quote);
  if (split) {
    const parts = `${found}.flatMap((one) => one.text().split(${text(split)})).flatMap((part) => part.trim() || [])`;
    return isUnique ? `${parts}.filter(${FIRST_OF_EACH})` : parts;
  }
  if (join) return `${found}.map((one) => one.text()).join(${text(join)})`;
  if (isList) {
    if (isAmount) return `${found}.flatMap((one) => parsePrice(one.text()).amount ?? [])`;
    if (pattern) return `${found}.flatMap((one) => one.text().match(${text(pattern)})?.[1] ?? [])`;
    return isText ? `${found}.flatMap((one) => one.text() || [])` : found;
  }
  if (isAmount) return `parsePrice(${found}.text()).amount`;
  if (pattern) return `${found}.text()?.match(${text(pattern)})?.[1]`;
  return isText ? `${found}.text()` : found;
}

/** The names that a query's code needs from crawlee-poet. */
export function importsOf({ steps, isAmount }: Query): string[] {
  const state = steps.some(({ method }) => method === 'state') ? ['Selector', 'StructuredData'] : [];
  return [...state, ...(isAmount ? ['parsePrice'] : [])];
}

/** A query in short, for a person. */
export function describeQuery({ steps, pattern, isAmount, split, join }: Query): string {
  const conversion = pattern
    ? `/${pattern}/`
    : isAmount
      ? 'its number'
      : (split && `split at "${split}"`) || (join && `joined by "${join}"`);
  const path = steps.map(({ method, query }) => (method === 'state' ? `state.${query}` : query));
  return [...path, ...(conversion ? [conversion] : [])].join(' → ');
}

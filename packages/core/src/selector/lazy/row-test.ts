import { compile, type Options } from 'css-select';
import { SelectorType, type Selector as Token } from 'css-what';
import type { LazyTree } from './tree.ts';

interface Place {
  tree: LazyTree;
  row: number;
}

/** Whether the element in a row matches. It makes no node, and decodes only the attributes that it names. */
export type RowTest = (tree: LazyTree, row: number) => boolean;

/** Tests of tags and attributes use no more of an adapter than this. */
const adapter = {
  isTag: () => true,
  getName: ({ tree, row }: Place) => tree.name(row),
  getAttributeValue: ({ tree, row }: Place, name: string) => tree.attribute(row, name) ?? undefined,
  hasAttrib: ({ tree, row }: Place, name: string) => tree.attribute(row, name) !== null,
} as unknown as Options<Place, Place>['adapter'];

/** Only for a selector that looks at nothing but the element itself, such as `a.next[href]`. */
export function compileRowTest(tokens: readonly Token[]): RowTest | undefined {
  if (!tokens.every(({ type }) => type === SelectorType.Tag || type === SelectorType.Attribute)) return undefined;
  const test = compile<Place, Place>([[...tokens]], { adapter, relativeSelector: false, cacheResults: false });
  return (tree, row) => test({ tree, row });
}

// In `<td><form></td><td><input></td></form>` the input is not inside the form, yet a browser sends it. Its parser
// gives each control the form whose end tag it has not met. A tree does not show that, so the source is read again.
import { createRequire } from 'node:module';
import type { Element } from 'domhandler';
import type { DefaultTreeAdapterMap, DefaultTreeAdapterTypes as Parsed, Token } from 'parse5';
import { entry } from '../maps.ts';
import { DepthLimit, MAX_DEPTH, PARSE5_LIMIT } from '../selector/lazy/limits.ts';
import { textIn } from '../selector/parse.ts';
import { sourceOf } from '../selector/source.ts';

/** For each of a document's forms and controls, given in its order, the form that was open where it was written. */
export function ownersInSource(elements: readonly Element[]): Map<Element, Element> {
  const source = elements[0] && sourceOf(elements[0]);
  if (!source) return new Map();
  const names = new Set(elements.map(({ name }) => name));
  const openForms = readOpenForms(textIn(source.markup), names, new DepthLimit(source.maxDepth ?? MAX_DEPTH));
  // Elements are paired by their tags and not by their positions, since some may have been dropped from the tree.
  const byTag = new Map<string, Element[]>();
  for (const element of elements.toReversed())
    entry(byTag, tagOf(element.name, Object.values(element.attribs)), () => []).push(element);
  const twins = new Map<Parsed.Element | null, Element | undefined>();
  const owners = new Map<Element, Element>();
  for (const [parsed, form] of openForms) {
    const values = parsed.attrs.map(({ value }) => value);
    const [element, owner] = [byTag.get(tagOf(parsed.tagName, values))?.pop(), twins.get(form)];
    twins.set(parsed, element);
    if (element && owner) owners.set(element, owner);
  }
  return owners;
}

function tagOf(name: string, attributeValues: string[]): string {
  return JSON.stringify([name, ...attributeValues.sort()]);
}

function readOpenForms(
  html: string,
  names: ReadonlySet<string>,
  limit: DepthLimit,
): Map<Parsed.Element, Parsed.Element | null> {
  PARSE5_LIMIT.check(html.length);
  const { Parser, defaultTreeAdapter }: typeof import('parse5') = createRequire(import.meta.url)('parse5');
  class BoundedParser extends Parser<DefaultTreeAdapterMap> {
    override onStartTag(token: Token.TagToken): void {
      limit.charge(this.openElements.stackTop);
      super.onStartTag(token);
    }

    override onEndTag(token: Token.TagToken): void {
      limit.charge(this.openElements.stackTop);
      super.onEndTag(token);
    }
  }
  const openForms = new Map<Parsed.Element, Parsed.Element | null>();
  const createElement: typeof defaultTreeAdapter.createElement = (name, namespace, attributes) => {
    const element = defaultTreeAdapter.createElement(name, namespace, attributes);
    if (names.has(name) && !parser.openElements.tmplCount) openForms.set(element, parser.formElement);
    return element;
  };
  const parser: BoundedParser = new BoundedParser({ treeAdapter: { ...defaultTreeAdapter, createElement } });
  parser.tokenizer.write(html, true);
  return openForms;
}

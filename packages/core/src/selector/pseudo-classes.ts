// The pseudo-classes that css-select lacks, or reads in another way than the HTML standard.
import { type AnyNode, type Element, isTag } from 'domhandler';
import { attributeOf } from './dom/tree.ts';

const CONTROLS = new Set(['button', 'input', 'select', 'textarea', 'fieldset']);

const isOption = ({ name }: Element) => name === 'option' || name === 'optgroup';
const isNamed = (node: AnyNode | null, name: string): node is Element => !!node && isTag(node) && node.name === name;
const saysDisabled = (node: AnyNode | null) => attributeOf(node, 'disabled') !== null;

function isDisabled(element: Element): boolean {
  if (isOption(element))
    return saysDisabled(element) || (isNamed(element.parent, 'optgroup') && saysDisabled(element.parent));
  if (!CONTROLS.has(element.name)) return false;
  // A disabled fieldset disables all its controls but those in its first legend.
  for (let node: AnyNode = element; node.parent; node = node.parent) {
    const parent: AnyNode = node.parent;
    if (!isNamed(parent, 'fieldset') || !saysDisabled(parent)) continue;
    if (node !== parent.children.find((child) => isNamed(child, 'legend'))) return true;
  }
  return saysDisabled(element);
}

/** `:lang(en)` matches `en` and `en-GB`, by the nearest `lang` attribute. */
function hasLanguage(element: Element, ranges?: string | null): boolean {
  let language: string | null = null;
  for (let node: AnyNode | null = element; node && language === null; node = node.parent) {
    language = attributeOf(node, 'lang') ?? attributeOf(node, 'xml:lang');
  }
  const tag = `${language ?? ''}-`.toLowerCase();
  return (ranges ?? '').split(',').some((range) => tag.startsWith(`${range.replace(/["'\s]/g, '').toLowerCase()}-`));
}

const LINK = ':is(a, area)[href]';

/** css-select lets only a selector replace one of its own, so `:disabled` and `:enabled` go through other names. */
export const PSEUDO_CLASSES: Record<string, string | ((element: Element, value?: string | null) => boolean)> = {
  link: LINK,
  'any-link': LINK,
  lang: hasLanguage,
  disabled: ':disabled-control',
  enabled: ':enabled-control',
  'disabled-control': isDisabled,
  'enabled-control': (element) => (CONTROLS.has(element.name) || isOption(element)) && !isDisabled(element),
};

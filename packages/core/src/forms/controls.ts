// Which controls belong to a form: "form owner" in the HTML standard.
import { type AnyNode, type Element, isTag } from 'domhandler';
import { attributeOf, rootOf, walk } from '../selector/dom/tree.ts';
import { ownersInSource } from './source-owners.ts';

const CONTROLS = new Set(['button', 'input', 'select', 'textarea']);
/** A browser that runs scripts has no controls inside these. */
const INERT = new Set(['template', 'noscript', 'noframes']);

/** The controls that a form submits, in the order of the document. */
export function controlsOf(form: Element): Element[] {
  const around = new Set(ancestorsOf(form));
  const byId = new Map<string, Element>();
  const elements: Element[] = [];
  walk(rootOf(form), (node) => {
    if (!isTag(node)) return true;
    const id = attributeOf(node, 'id');
    if (id && !byId.has(id)) byId.set(id, node);
    if (node.name === 'form' || CONTROLS.has(node.name)) elements.push(node);
    return !INERT.has(node.name) || around.has(node);
  });
  const written = elements.some(hasUnclearOwner) ? ownersInSource(elements) : undefined;
  const ownerOf = (control: Element) => {
    const id = attributeOf(control, 'form');
    return id === null ? (written?.get(control) ?? closest(control, 'form')) : byId.get(id);
  };
  return elements.filter((element) => isControl(element) && ownerOf(element) === form);
}

function isControl(element: Element): boolean {
  if (!CONTROLS.has(element.name)) return false;
  return ancestorsOf(element).find(({ name }) => name === 'svg' || name === 'foreignobject')?.name !== 'svg';
}

/** Whether the tree is not enough to tell whose controls are whose: one is in no form, or a form is in another. */
function hasUnclearOwner(element: Element): boolean {
  if (element.name === 'form') return !!closest(element, 'form');
  return !has(element, 'form') && !closest(element, 'form');
}

/** An input's or a button's type, and the tag name of any other control. */
export function typeOf(control: Element): string {
  const type = attributeOf(control, 'type')?.toLowerCase() ?? '';
  if (control.name === 'button') return type === 'reset' || type === 'button' ? type : 'submit';
  if (control.name !== 'input') return control.name;
  return type === 'select' || type === 'textarea' ? 'text' : type || 'text';
}

export function isSubmitButton(control: Element): boolean {
  return ['submit', 'image'].includes(typeOf(control));
}

/** A disabled fieldset disables all that is in it, except in its first legend. */
export function isDisabled(control: Element): boolean {
  const path = [control, ...ancestorsOf(control)];
  const disables = (fieldset: Element, child: Element | undefined) =>
    has(fieldset, 'disabled') && child !== fieldset.children.find((one) => isTag(one) && one.name === 'legend');
  return has(control, 'disabled') || path.some((one, at) => one.name === 'fieldset' && disables(one, path[at - 1]));
}

export function nameOf(control: Element): string {
  return attributeOf(control, 'name') ?? '';
}

export function has(element: Element, attribute: string): boolean {
  return attributeOf(element, attribute) !== null;
}

export function closest(node: AnyNode, name: string): Element | undefined {
  return ancestorsOf(node).find((element) => element.name === name);
}

/** The nearest first. */
export function ancestorsOf(node: AnyNode): Element[] {
  const ancestors: Element[] = [];
  for (let { parent } = node; parent && isTag(parent); parent = parent.parent) ancestors.push(parent);
  return ancestors;
}

// What each control adds to a submission: "constructing the entry list" in the HTML standard.
import { type Element, isTag, isText } from 'domhandler';
import { attributeOf, textOf, walk } from '../selector/dom/tree.ts';
import { ancestorsOf, closest, has, isDisabled, nameOf, typeOf } from './controls.ts';
import { inputValue } from './input-value.ts';

/** A file to upload with a form. */
export interface FormFile {
  filename: string;
  body: string | Uint8Array;
  /** Default `application/octet-stream`. */
  contentType?: string;
}

export type Entry = readonly [name: string, value: string | FormFile];

/** What a control's entries depend on, besides the control itself. */
export interface Submission {
  controls: readonly Element[];
  submitter: Element | undefined;
  /** Its name as the Encoding standard spells it. */
  encoding: string;
}

const NO_FILE: FormFile = { filename: '', body: '' };
/** The types that can send the direction of their text. */
const WITH_DIRECTION = /^(?:textarea|text|search|tel|url|email|password|hidden|submit)$/;
const FIRST_LETTER_IS_RTL = /^\P{L}*(?=\p{L})[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u;

/** What a control sends if nobody has touched it. */
export function entriesOf(control: Element, submission: Submission): Entry[] {
  const [name, type] = [nameOf(control), typeOf(control)];
  if (isDisabled(control)) return [];
  // The place of the click.
  if (type === 'image' && control === submission.submitter)
    return ['x', 'y'].map((axis) => [name ? `${name}.${axis}` : axis, '0']);
  if (!name) return [];
  return valuesOf(control, type, submission).map((value) => [name, value]);
}

function valuesOf(control: Element, type: string, { controls, submitter, encoding }: Submission): Entry[1][] {
  switch (type) {
    case 'button':
    case 'reset':
    case 'image':
      return [];
    case 'submit':
      return control === submitter ? [buttonValue(control)] : [];
    case 'checkbox':
      return has(control, 'checked') ? [checkedValue(control)] : [];
    case 'radio':
      return has(control, 'checked') && control === checkedInGroup(control, controls) ? [checkedValue(control)] : [];
    case 'select':
      return selectedOptions(control).map(optionValue);
    case 'textarea':
      return [textOf(control)];
    case 'file':
      return [NO_FILE];
    default:
      return [type === 'hidden' && nameOf(control).toLowerCase() === '_charset_' ? encoding : inputValue(control)];
  }
}

/** The entry that a `dirname` attribute asks for, given the control's own. */
export function directionEntries(control: Element, [first]: readonly Entry[]): Entry[] {
  const name = attributeOf(control, 'dirname');
  if (!name || !first || control.name === 'button' || !WITH_DIRECTION.test(typeOf(control))) return [];
  const directions = [control, ...ancestorsOf(control)].map((element) => attributeOf(element, 'dir')?.toLowerCase());
  const direction = directions.find((one) => one === 'ltr' || one === 'rtl' || one === 'auto');
  const isRtl = direction === 'auto' ? FIRST_LETTER_IS_RTL.test(String(first[1])) : direction === 'rtl';
  return [[name, isRtl ? 'rtl' : 'ltr']];
}

/** An `<input type=submit>` with no value sends its label, which is the browser's own. */
export function buttonValue(button: Element): string {
  return attributeOf(button, 'value') ?? (button.name === 'input' ? 'Submit' : '');
}

export function checkedValue(box: Element): string {
  return attributeOf(box, 'value') ?? 'on';
}

function checkedInGroup(radio: Element, controls: readonly Element[]): Element | undefined {
  return controls.findLast((one) => nameOf(one) === nameOf(radio) && typeOf(one) === 'radio' && has(one, 'checked'));
}

export function optionsOf(select: Element): Element[] {
  const options: Element[] = [];
  walk(select, (node) => {
    if (isTag(node) && node.name === 'option') options.push(node);
  });
  return options;
}

/** A drop-down always shows one option, where a list box may have none selected. */
function selectedOptions(select: Element): Element[] {
  const options = optionsOf(select);
  const selected = options.filter((option) => has(option, 'selected'));
  if (has(select, 'multiple')) return selected.filter(isEnabled);
  const isDropDown = !(Number.parseInt(attributeOf(select, 'size') ?? '', 10) > 1);
  const shown = selected.at(-1) ?? (isDropDown ? options.find(isEnabled) : undefined);
  return shown && isEnabled(shown) ? [shown] : [];
}

function isEnabled(option: Element): boolean {
  const group = closest(option, 'optgroup');
  return !has(option, 'disabled') && !(group && has(group, 'disabled'));
}

export function optionValue(option: Element): string {
  return attributeOf(option, 'value') ?? optionText(option);
}

export function optionText(option: Element): string {
  let text = '';
  walk(option, (node) => {
    if (isText(node)) text += node.data;
    return !isTag(node) || node.name !== 'script';
  });
  return text.replace(/[\t\n\f\r ]+/g, ' ').replace(/^ | $/g, '');
}

import type { Element } from 'domhandler';
import { UsageError } from '../errors.ts';
import { type FormText, fieldText } from '../inputs/form-body.ts';
import { collapseSpaces } from '../selector/dom/tree.ts';
import { isPlainObject } from '../text/stable-json.ts';
import { isSubmitButton, nameOf, typeOf } from './controls.ts';
import {
  checkedValue,
  directionEntries,
  type Entry,
  entriesOf,
  type FormFile,
  optionsOf,
  optionText,
  optionValue,
  type Submission,
} from './entries.ts';

type FormValue = FormText | FormFile;

/**
 * Values by the names of a form's fields. `true` and `false` set a checkbox, a list gives several values, and null
 * leaves a field out.
 */
export type FormValues =
  Readonly<Record<string, FormValue | readonly FormValue[] | null | undefined>> | URLSearchParams;

export type GivenValues = ReadonlyMap<string, readonly unknown[]>;

/** A form's entries, with the given values in the places of their fields. Those that have no field come last. */
export function filledEntries(submission: Submission, given: GivenValues): Entry[] {
  const { controls, submitter } = submission;
  const fieldsNamed = (name: string) => controls.filter((one) => nameOf(one) === name && isField(one, submitter));
  const replaced = new Map<Element, Entry[]>();
  const added: Entry[] = [];
  for (const [name, values] of given) {
    const fields = fieldsNamed(name);
    const [first] = fields;
    if (!first) added.push(...values.map((value): Entry => [name, entryValue(name, value)]));
    else if (values.length === 1 && typeof values[0] === 'boolean' && fields.some(isCheckable))
      setChecked(name, fields.filter(isCheckable), values[0], replaced);
    else {
      for (const field of fields) replaced.set(field, []);
      replaced.set(
        first,
        values.map((value) => [name, valueFor(fields, entryValue(name, value))]),
      );
    }
  }
  const own = controls.flatMap((control) => {
    const entries = replaced.get(control) ?? entriesOf(control, submission);
    const direction = directionEntries(control, entries).filter(([name]) => !given.has(name));
    return [...entries, ...direction];
  });
  // An image button's entries have other names than the button.
  const isAdded = new Set(added.map(([name]) => name));
  return [...own.filter(([name]) => !isAdded.has(name)), ...added];
}

function isField(control: Element, submitter: Element | undefined): boolean {
  return !isSubmitButton(control) || (control === submitter && typeOf(control) !== 'image');
}

function isCheckable(control: Element): boolean {
  return ['checkbox', 'radio'].includes(typeOf(control));
}

/** A hidden field of the same name stays: Rails and ASP.NET MVC send an unchecked box by it. */
function setChecked(name: string, boxes: Element[], isChecked: boolean, replaced: Map<Element, Entry[]>): void {
  // A pair of radio buttons for yes and no often has the values "true" and "false".
  const named = boxes.find((box) => checkedValue(box).toLowerCase() === String(isChecked));
  if (isChecked && !named && boxes.length > 1) {
    const choices = boxes.map((box) => JSON.stringify(checkedValue(box))).join(', ');
    throw new UsageError(`The form has several boxes named "${name}", so true is not enough. Choose from ${choices}.`);
  }
  const checked = named ?? (isChecked ? boxes[0] : undefined);
  for (const box of boxes) replaced.set(box, box === checked ? [[name, checkedValue(box)]] : []);
}

/** An option may be named by its label. */
function valueFor(fields: readonly Element[], value: Entry[1]): Entry[1] {
  const options = fields.flatMap(optionsOf);
  if (typeof value !== 'string' || options.some((option) => optionValue(option) === value)) return value;
  const labelled = options.find((option) => collapseSpaces(optionText(option)) === value);
  return labelled ? optionValue(labelled) : value;
}

function entryValue(name: string, value: unknown): Entry[1] {
  const { filename, body, contentType = '' } = Object(value);
  const isFile = typeof filename === 'string' && (typeof body === 'string' || body instanceof Uint8Array);
  if (isFile && /^[ -~]*$/.test(contentType)) return value as FormFile;
  if (isPlainObject(value) || value instanceof Blob || value instanceof Uint8Array)
    throw new UsageError(`The form field "${name}" takes text, or a file as { filename, body, contentType }.`);
  return fieldText(name, value);
}

import type { Element } from 'domhandler';
import { UsageError } from '../errors.ts';
import { attributeOf, collapseSpaces, rootOf, textOf } from '../selector/dom/tree.ts';
import { Selector, type SelectorList, selectionOf } from '../selector/selector.ts';
import { isDisabled, isSubmitButton, nameOf } from './controls.ts';
import { buttonValue } from './entries.ts';
import type { GivenValues } from './values.ts';

export type SubmitterChoice = string | Selector | SelectorList | null | false | undefined;

/** The button that sends a form, if one does. */
export function submitterOf(
  controls: readonly Element[],
  choice: SubmitterChoice,
  given: GivenValues,
): Element | undefined {
  if (choice === null || choice === false) return undefined;
  const buttons = controls.filter(isSubmitButton);
  if (choice === undefined) return namedByValues(controls, buttons, given) ?? defaultButton(buttons, given);
  const button = typeof choice === 'string' ? namedByText(buttons, choice) : firstAmong(buttons, selectionOf(choice));
  if (button) return button;
  const asked = typeof choice === 'string' ? `"${choice}"` : 'that the selector names';
  const known = buttons.map((one) => JSON.stringify(nameOf(one) || labelOf(one))).join(', ');
  throw new UsageError(`The form has no submit button ${asked}. ${known ? `It has ${known}` : 'It has none at all'}.`);
}

/** The one that the Enter key presses. An ASP.NET postback is sent by a script, and a button would override its event. */
function defaultButton([first]: readonly Element[], given: GivenValues): Element | undefined {
  const isPostback = given.get('__EVENTTARGET')?.some(Boolean);
  return first && !isDisabled(first) && !isPostback ? first : undefined;
}

/** `{ action: 'delete' }` presses that button, since a server would not expect the names of two. */
function namedByValues(controls: readonly Element[], buttons: Element[], given: GivenValues): Element | undefined {
  const isOnlyButtons = (name: string) => controls.every((one) => nameOf(one) !== name || isSubmitButton(one));
  const named = buttons.filter((button) => given.get(nameOf(button))?.length && isOnlyButtons(nameOf(button)));
  return named.find((button) => String(given.get(nameOf(button))) === buttonValue(button)) ?? named[0];
}

/** By its name, its label, its value or a CSS selector. */
function namedByText(buttons: Element[], text: string): Element | undefined {
  const readings = [nameOf, labelOf, buttonValue];
  const [button] = readings.flatMap((read) => buttons.filter((one) => read(one) === text));
  if (button || !buttons[0]) return button;
  try {
    return firstAmong(buttons, Selector.fromNode(rootOf(buttons[0])).css(text));
  } catch {
    // It is no selector either, and the caller lists the buttons that there are.
    return undefined;
  }
}

function firstAmong(buttons: Element[], selection: readonly Selector[] | null): Element | undefined {
  return buttons.find((button) => selection?.some(({ node }) => node === button));
}

function labelOf(button: Element): string {
  return collapseSpaces(
    button.name === 'button' ? textOf(button) : (attributeOf(button, 'alt') ?? buttonValue(button)),
  );
}

import type { Choice, Dependency, Type } from '@crawlee-poet/core';
import type { Provider } from './provider.ts';

/** Something that is called with injected arguments. Plans are kept per target object, so keep the object. */
export interface Target {
  /** For messages: `Shop.product`. */
  readonly name: string;
  readonly dependencies: readonly Dependency[];
}

/** An input that a provider makes. */
export interface InputStep extends Choice {
  readonly kind: 'input';
  readonly provider: Provider;
  readonly args: readonly Step[];
}

/** A page, or another injectable class, that is built from its constructor's arguments. */
export interface ClassStep {
  readonly kind: 'class';
  readonly type: Type;
  readonly args: readonly Step[];
}

/** An item or page that the rules choose. The options after the first are planned only if `UseFallback` reaches them. */
export interface ChoiceStep {
  readonly kind: 'choice';
  readonly type: Type;
  readonly gives: 'item' | 'page';
  readonly options: readonly { readonly name: string; step(): ClassStep | InputStep }[];
}

export type Step =
  | InputStep
  | ClassStep
  | ChoiceStep
  /** The rendered page if the plan has one, else this download. */
  | { readonly kind: 'any'; download(): Step }
  | { readonly kind: 'dynamic'; readonly types: readonly Type[]; readonly args: readonly Step[] }
  | { readonly kind: 'service'; readonly type: Type }
  | { readonly kind: 'scope' | 'absent' | 'incidental' };

/** How to build a target's arguments, at any URL that the same rules match. Equal steps are one object. */
export interface Plan {
  readonly target: Target;
  readonly args: readonly Step[];
  /** The inputs that are made unless a page falls back. */
  readonly inputs: readonly InputStep[];
  /** The step that renders the page, if any does. */
  readonly render: Step | undefined;
}

/** The steps that one step surely waits for. */
export function stepsBelow(step: Step, renders: boolean): readonly Step[] {
  if (step.kind === 'choice') return step.options.slice(0, 1).map((option) => option.step());
  if (step.kind === 'any') return renders ? [] : [step.download()];
  return 'args' in step ? step.args : [];
}

export function inputsOf(args: readonly Step[], renders: boolean): InputStep[] {
  const seen = new Set(args);
  for (const step of seen) for (const below of stepsBelow(step, renders)) seen.add(below);
  return [...seen].filter((step) => step.kind === 'input');
}

import { annotated, BrowserResponse, type Choice, type Dependency, functionsIn, stableJson } from '@crawlee-poet/core';
import { isRendered } from './built-in.ts';
import { CaptureProvider, withCaptures } from './captures.ts';
import { InjectionError } from './errors.ts';
import type { InputStep } from './plan.ts';

/** Makes the browser visit of a plan's first rendered input serve its screenshots and fetched JSON too. */
export class SharedVisit {
  #asked: string | undefined;
  #options: unknown;

  /** Tells whether these inputs have captures, and so must be planned again. */
  join(inputs: readonly InputStep[]): boolean {
    const captures = inputs.filter(({ provider }) => provider instanceof CaptureProvider);
    if (!captures.length) return false;
    const page = inputs.find((step) => isRendered(step.type) && !captures.some(({ args }) => args[0] === step));
    this.#asked = stableJson(page?.annotation ?? {});
    this.#options = withCaptures(page?.annotation, captures);
    return true;
  }

  /** What to plan in place of a choice. */
  widen(choice: Choice): Choice {
    const isShared = this.#asked && isRendered(choice.type) && stableJson(choice.annotation ?? {}) === this.#asked;
    return isShared ? { type: choice.type, annotation: this.#options } : choice;
  }

  /** The page that a capture is made from. One that only a fallback asks for needs a visit of its own. */
  pageFor(capture: Choice): Dependency {
    return annotated(BrowserResponse, withCaptures(this.#options, [capture]));
  }
}

/** Two inputs with one name are built once, which would give one of them the other's function. */
export function checkSameFunctions(a: InputStep, b: InputStep): void {
  const others = functionsIn(b.annotation);
  const odd = functionsIn(a.annotation).find(({ run }, index) => run !== others[index]?.run);
  if (odd)
    throw new InjectionError(`Two browser actions are named "${odd.name}" and run different functions. Rename one.`);
}

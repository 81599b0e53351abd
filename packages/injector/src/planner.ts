import {
  AnyResponse,
  askOf,
  BrowserResponse,
  type Choice,
  constructorDependencies,
  type Dependency,
  DynamicDeps,
  HttpResponse,
  ItemPage,
  injectableTypes,
  isItemClass,
  isSubclass,
  itemBehind,
  nameOf,
  pageAround,
  type Type,
  tableOf,
} from '@crawlee-poet/core';
import { isRendered } from './built-in.ts';
import type { Candidates } from './candidates.ts';
import { CaptureProvider } from './captures.ts';
import { InjectionError } from './errors.ts';
import {
  type ChoiceStep,
  type ClassStep,
  type InputStep,
  inputsOf,
  type Plan,
  type Step,
  type Target,
} from './plan.ts';
import { type Provider, providerName } from './provider.ts';
import type { ProviderSet } from './provider-set.ts';
import { RequestScope } from './scope.ts';
import { checkSameFunctions, SharedVisit } from './shared-visit.ts';

/** Where in the tree of dependencies the planner is. */
export interface Place {
  /** What is being built, outermost first, and what each is called in messages. */
  readonly chain: readonly { readonly of: Type | Provider | Target; readonly name: string }[];
  /**
   * False while planning the inputs of a page that replaces another, so that it can ask for the original in its
   * constructor.
   */
  readonly overrides: boolean;
}

const [SCOPE, ABSENT, INCIDENTAL] = [{ kind: 'scope' }, { kind: 'absent' }, { kind: 'incidental' }] as const;

/** Works out how to build dependencies, given the rules that match a URL. */
export class Planner {
  readonly #steps: Step[] = [];
  readonly #visit = new SharedVisit();
  /** False in a preflight, whose steps are those of many requests. */
  #isOneRequest = false;

  constructor(
    protected readonly providers: ProviderSet,
    protected readonly candidates: Candidates,
    private readonly dynamic: readonly Dependency[] = [],
  ) {}

  plan(target: Target): Plan {
    const top = { chain: [{ of: target, name: target.name }], overrides: true };
    this.#isOneRequest = true;
    let args = this.parameters(target.dependencies, top);
    if (this.#visit.join(inputsOf(args, true))) args = this.parameters(target.dependencies, top);
    const rendered = inputsOf(args, true).find(({ type }) => isRendered(type));
    const render = rendered && this.offer({ type: BrowserResponse, annotation: rendered.annotation }, top)?.();
    return { target, args, render, inputs: inputsOf(args, !!render) };
  }

  protected parameters(dependencies: readonly Dependency[], place: Place): Step[] {
    const faults: string[] = [];
    const steps = dependencies.map((dependency, index) => {
      const { choices, optional, incidental } = askOf(dependency);
      if (incidental) return INCIDENTAL;
      for (const choice of choices) {
        const build = this.offer(this.#visit.widen(choice), place);
        if (build) return build();
      }
      if (!optional) faults.push(this.#whyNot(choices, place, index));
      return ABSENT;
    });
    if (faults.length) throw new InjectionError(faults.join('\n'));
    return steps;
  }

  /** A way to plan this choice, if anything offers it. */
  protected offer(choice: Choice, place: Place): (() => Step) | undefined {
    const { type, annotation } = choice;
    const provider = this.providerOf(choice, place);
    const input = provider && (() => this.#input(choice, provider, place));
    if (annotation !== undefined) return input;
    if (isItemClass(type)) return this.offerItem(type, type, place);
    if (input) return input;
    if (type === RequestScope) return () => SCOPE;
    if (type === AnyResponse)
      return () => ({ kind: 'any', download: once(() => this.parameters([HttpResponse], place)[0] as Step) });
    if (type === DynamicDeps) return () => this.#dynamicStep(place);
    if (this.providers.hasService(type)) return () => ({ kind: 'service', type });
    const item = itemBehind(type);
    if (item) return this.offerItem(item, type, place);
    return isSubclass(type, ItemPage) || injectableTypes().has(type) ? () => this.#page(type, place) : undefined;
  }

  protected providerOf(choice: Choice, place: Place): Provider | undefined {
    return this.providers.providers.find((provider) => provider.accepts(choice) && !isInside(place, provider));
  }

  /** Offers an item, or the built-in base page that stands for it: rules, then a provider, then the generic page. */
  protected offerItem(item: Type, asked: Type, place: Place): (() => Step) | undefined {
    const { candidates } = this;
    const gives = asked === item ? 'item' : 'page';
    const [exact, wider] = [candidates.forItem(item, place.overrides), candidates.forSubclasses(item, place.overrides)];
    // A page that asks for its own item class gets the item that there would be without any rule.
    const isOwn = gives === 'item' && (isInside(place, item) || isInside(place, exact[0]));
    const inner = enter(place, item, asked.name);
    const pages = (types: Type[]) =>
      this.#options(
        types.filter((type) => !isInside(place, type)),
        inner,
      );
    const options = [
      ...pages(isOwn ? [] : exact),
      ...this.#provided(item, gives, inner),
      ...pages(isOwn ? [] : wider),
      ...pages(candidates.genericFor(item, place.overrides).filter((type) => isOwn || !exact.includes(type))),
    ];
    return options.length ? () => this.#choice({ kind: 'choice', type: asked, gives, options }) : undefined;
  }

  protected build(type: Type, place: Place): ClassStep {
    if (isInside(place, type)) throw new InjectionError(cycle(place, type.name));
    if (isSubclass(type, ItemPage)) tableOf(type);
    const overrides = place.overrides && !this.candidates.isReplacement(type);
    const args = this.parameters(constructorDependencies(type), { ...enter(place, type, type.name), overrides });
    return this.#shared({ kind: 'class', type, args });
  }

  #provided(item: Type, gives: 'item' | 'page', place: Place): ChoiceStep['options'] {
    const provider = this.providerOf({ type: item }, place);
    if (!provider) return [];
    if (gives === 'page') return this.#options([pageAround(item) ?? []].flat(), place);
    return [{ name: providerName(provider), step: once(() => this.#input({ type: item }, provider, place)) }];
  }

  #page(type: Type, place: Place): Step {
    const pages = this.candidates.forPage(type, place.overrides);
    // A nested page with no alternative passes its UseFallback on to the page that asked for it.
    if (!isSubclass(type, ItemPage) || (pages.length === 1 && place.chain.length > 1))
      return this.build(pages[0] ?? type, place);
    return this.#choice({ kind: 'choice', type, gives: 'page', options: this.#options(pages, place) });
  }

  #options(pages: readonly Type[], place: Place): ChoiceStep['options'] {
    return pages.map((page) => ({ name: page.name, step: once(() => this.build(page, place)) }));
  }

  #choice(step: ChoiceStep): ChoiceStep {
    step.options[0]?.step();
    return step;
  }

  #input(choice: Choice, provider: Provider, place: Place): InputStep {
    const needs = provider instanceof CaptureProvider ? [this.#visit.pageFor(choice)] : provider.needs;
    const args = this.parameters(needs, enter(place, provider, providerName(provider)));
    return this.#shared({ kind: 'input', type: choice.type, annotation: choice.annotation, provider, args });
  }

  #dynamicStep(place: Place): Step {
    const types = this.dynamic.map((dependency) => askOf(dependency).choices[0]?.type as Type);
    if (isInside(place, DynamicDeps)) throw new InjectionError(cycle(place, DynamicDeps.name));
    return { kind: 'dynamic', types, args: this.parameters(this.dynamic, enter(place, DynamicDeps, 'inject')) };
  }

  /** One step per thing to build, so that each is built once per request. */
  #shared<S extends ClassStep | InputStep>(step: S): S {
    const same = this.#steps.find((other) => isSame(step, other));
    if (!same) this.#steps.push(step);
    else if (step.kind === 'input' && this.#isOneRequest) checkSameFunctions(step, same as InputStep);
    return (same ?? step) as S;
  }

  #whyNot(choices: readonly Choice[], place: Place, index: number): string {
    const [first] = choices as [Choice];
    const item = isItemClass(first.type) ? first.type : itemBehind(first.type);
    const names = choices.map(nameOf).join(' or ');
    const start = `Cannot build ${names} for ${trail(place)} (parameter ${index + 1})`;
    if (!item || first.annotation !== undefined) {
      if (this.providers.providers.some((provider) => provider.accepts(first))) return cycle(place, names);
      return `${start}: no provider offers it. Add one to the spider's providers.`;
    }
    if (isInside(place, item) || this.candidates.forItem(item, true).length) {
      return `${cycle(place, names)} A page that takes the item it returns needs a provider or a generic page for it.`;
    }
    return `${start}: ${this.noRule(item)}`;
  }

  protected noRule(item: Type): string {
    return (
      `no rule for ${item.name} matches this URL. Add @handleUrls to a page that returns it, or see why the rules ` +
      'lose with: poet explain <url>'
    );
  }
}

function isSame(a: Step, b: Step | undefined): boolean {
  if (a === b) return true;
  if (a.kind !== b?.kind || ('type' in a && 'type' in b && a.type !== b.type)) return false;
  if (a.kind === 'input') {
    const isSamePage = !(a.provider instanceof CaptureProvider) || a.args[0] === (b as InputStep).args[0];
    return a.provider === (b as InputStep).provider && nameOf(a) === nameOf(b as InputStep) && isSamePage;
  }
  if (a.kind === 'choice') return isSame(a.options[0]?.step() as Step, (b as ChoiceStep).options[0]?.step());
  return !('args' in a) || a.args.every((arg, index) => isSame(arg, (b as ClassStep).args[index]));
}

export function enter(place: Place, of: Place['chain'][number]['of'], name: string): Place {
  return { ...place, chain: [...place.chain, { of, name }] };
}

function isInside(place: Place, of: unknown): boolean {
  return place.chain.some((link) => link.of === of);
}

/** The way to a parameter. Items are left out: the page that follows each says more. */
function trail({ chain }: Place): string {
  return chain.flatMap(({ of, name }) => (isItemClass(of) ? [] : [name])).join(' → ');
}

function cycle({ chain }: Place, again: string): string {
  return `These dependencies form a cycle: ${[...chain.map(({ name }) => name), again].join(' → ')}.`;
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

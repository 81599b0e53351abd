import {
  AnyResponse,
  BrowserResponse,
  buildItem,
  DynamicDeps,
  Extractor,
  fieldNamesOf,
  HttpResponse,
  holdsRequests,
  isItemClass,
  isPlainObject,
  Retry,
  state,
  type Type,
  UseFallback,
} from '@crawlee-poet/core';
import { InjectionError, NoPageLeftError } from './errors.ts';
import type { InjectorOptions } from './injector.ts';
import type { ChoiceStep, ClassStep, InputStep, Plan, Step } from './plan.ts';
import { provide } from './provide.ts';
import type { ProviderSet } from './provider-set.ts';
import type { RequestScope } from './scope.ts';

type Page = Extractor<unknown>;
type ToItemOptions = { fields?: readonly never[] };

/** One run of a plan: builds each step once, and those that do not depend on each other concurrently. */
export class Resolution {
  /** The response that was built, if any was. A rendered one goes before a plain one. */
  response: HttpResponse | BrowserResponse | undefined;
  /** Every page that was built and did not fall back. */
  readonly pages = new Set<Page>();
  readonly #built = new Map<Step, Promise<unknown>>();
  readonly #items = new Map<Page, Promise<unknown>>();
  /** For each choice, the options that have thrown `UseFallback` so far. */
  readonly #tried = new Map<ChoiceStep, string[]>();

  constructor(
    readonly plan: Plan,
    private readonly scope: RequestScope,
    private readonly providers: ProviderSet,
    private readonly narrowing: Pick<InjectorOptions, 'fields' | 'alsoFields'>,
  ) {}

  /** Calls a function with the built arguments. If `UseFallback` escapes it, it is called again with the next page. */
  async call<T>(use: (args: unknown[]) => T | Promise<T>): Promise<T> {
    try {
      return await this.#callWithFallbacks(use);
    } catch (error) {
      if (error instanceof Retry) await this.scope.store?.forget?.();
      throw error;
    }
  }

  /** Which option of a choice has served so far, and which threw `UseFallback` before it. */
  originOf(choice: ChoiceStep): { name: string | undefined; fellBack: readonly string[] } {
    const fellBack = this.#tried.get(choice) ?? [];
    return { name: choice.options[fellBack.length]?.name, fellBack };
  }

  async #callWithFallbacks<T>(use: (args: unknown[]) => T | Promise<T>): Promise<T> {
    for (;;) {
      const args = await this.#all(this.plan.args);
      try {
        return await use(args);
      } catch (error) {
        const choice = error instanceof UseFallback ? this.#choiceBehind(error, args) : undefined;
        if (!choice) throw error;
        this.#giveUp(choice, error as UseFallback, args[this.plan.args.indexOf(choice)]);
        this.#built.delete(choice);
      }
    }
  }

  #choiceBehind(error: UseFallback, args: unknown[]): ChoiceStep | undefined {
    const threw = (page: unknown) =>
      page instanceof Extractor &&
      [...page[state].results.values()].some((result) => 'error' in result && result.error === error);
    const choices = this.plan.args.filter((step) => step.kind === 'choice');
    return choices.find((step) => threw(args[this.plan.args.indexOf(step)])) ?? choices[0];
  }

  #all(steps: readonly Step[]): Promise<unknown[]> {
    const [only] = steps;
    if (only && steps.length === 1 && only.kind !== 'incidental') return this.#get(only).then((value) => [value]);
    return Promise.all(steps.map((step) => this.#get(step))).then((values) =>
      values.map((value, index) => (steps[index]?.kind === 'incidental' ? this.response : value)),
    );
  }

  #get(step: Step): Promise<unknown> {
    let built = this.#built.get(step);
    if (built) return built;
    if (step.kind === 'input') return this.#startProvider(step);
    built = this.#build(step);
    this.#built.set(step, built);
    return built;
  }

  #build(step: Exclude<Step, InputStep>): Promise<unknown> {
    if (step.kind === 'class') return this.#construct(step);
    if (step.kind === 'choice') return step.gives === 'item' ? this.#chooseItem(step) : this.#choosePage(step);
    return this.#buildOther(step);
  }

  async #buildOther(step: Step): Promise<unknown> {
    switch (step.kind) {
      case 'any':
        return new AnyResponse(
          (await this.#get(this.plan.render ?? step.download())) as HttpResponse | BrowserResponse,
        );
      case 'dynamic':
        return new DynamicDeps((await this.#all(step.args)).map((value, index) => [step.types[index] as Type, value]));
      case 'service':
        return this.providers.service(step.type);
      case 'scope':
        return this.scope;
      default:
        return undefined;
    }
  }

  async #construct({ type, args }: ClassStep): Promise<unknown> {
    const built = new (type as new (...args: unknown[]) => unknown)(...(await this.#all(args)));
    this.scope.stats.inc(builtKey(type));
    if (built instanceof Extractor) this.pages.add(built);
    return built;
  }

  /** Asks a provider once for everything that the plan wants of it. */
  #startProvider(first: InputStep): Promise<unknown> {
    const others = this.plan.inputs.filter(
      (step) => step.provider === first.provider && step !== first && !this.#built.has(step),
    );
    const steps = [first, ...others];
    const values = this.#provide(steps);
    for (const [index, step] of steps.entries()) {
      const value = values.then((all) => this.#noteResponse(all[index]));
      // The request may fail before anything waits for the others.
      if (index) value.catch(() => {});
      this.#built.set(step, value);
    }
    return this.#built.get(first) as Promise<unknown>;
  }

  async #provide(steps: InputStep[]): Promise<unknown[]> {
    const { provider, args } = steps[0] as InputStep;
    const store = provider.stored ? this.scope.store : undefined;
    if (!store) return provide(provider, steps, await this.#all(args));

    const kept = await Promise.all(steps.map((step) => store.load(step)));
    for (const outcome of kept) if (outcome && 'error' in outcome) throw outcome.error;
    const missing = steps.filter((_, index) => !kept[index]);
    const needs = missing.length ? await this.#all(args) : [];
    const made = await (missing.length ? provide(provider, missing, needs) : Promise.resolve([])).catch(
      async (error) => {
        await Promise.all(missing.map((step) => store.save(step, { error })));
        throw error;
      },
    );
    await Promise.all(missing.map((step, index) => store.save(step, { value: made[index] })));
    return steps.map((step, index) =>
      kept[index] ? (kept[index] as { value: unknown }).value : made[missing.indexOf(step)],
    );
  }

  #noteResponse(value: unknown): unknown {
    if (
      value instanceof BrowserResponse ||
      (value instanceof HttpResponse && !(this.response instanceof BrowserResponse))
    ) {
      this.response = value;
    }
    return value;
  }

  #chooseItem(choice: ChoiceStep, options?: ToItemOptions): Promise<unknown> {
    return this.#firstThatWorks(choice, (built, step) => {
      if (step.kind === 'input') return built;
      if (typeof (built as Page).toItem !== 'function') {
        throw new InjectionError(
          `${step.type.name} has a rule for ${choice.type.name} but no toItem(). Extend ItemPage.`,
        );
      }
      const fields = options?.fields ?? this.#fieldsFor(choice, built);
      const item = this.#itemOf(built as Page, fields);
      if (choice.gives !== 'item' || (built as Page)[state]?.table.item) return item;
      // Only its rule's `toReturn` names the item, so the page itself gives a plain object.
      return Promise.resolve(item).then((values) =>
        isPlainObject(values) && isItemClass(choice.type) ? buildItem(choice.type, values, 'code', !!fields) : values,
      );
    });
  }

  #itemOf(page: Page, fields: readonly string[] | undefined): Promise<unknown> {
    if (fields) return page.toItem({ fields } as ToItemOptions);
    const item = this.#items.get(page) ?? page.toItem();
    this.#items.set(page, item);
    return item;
  }

  #choosePage(choice: ChoiceStep): Promise<unknown> {
    return this.#firstThatWorks(choice, (page) => {
      if (!(page instanceof Extractor)) return page;
      const pageState = page[state];
      pageState.validate();
      pageState.onlyFields = this.#fieldsFor(choice, page);
      const position = this.#tried.get(choice)?.length ?? 0;
      pageState.fallback = (error, options) => {
        if ((this.#tried.get(choice)?.length ?? 0) === position) this.#giveUp(choice, error, page);
        return this.#chooseItem(choice, options as ToItemOptions);
      };
      return page;
    });
  }

  async #firstThatWorks(
    choice: ChoiceStep,
    use: (built: unknown, step: ClassStep | InputStep) => unknown,
  ): Promise<unknown> {
    for (let index = this.#tried.get(choice)?.length ?? 0; ; index++) {
      const step = choice.options[index]?.step();
      if (!step) throw new NoPageLeftError(choice.type.name, this.#tried.get(choice) ?? []);
      let built: unknown;
      try {
        built = await this.#get(step);
        const chosen = await use(built, step);
        if (choice.gives === 'item' && step.kind === 'class') this.scope.stats.inc(builtKey(choice.type));
        return chosen;
      } catch (error) {
        if (!(error instanceof UseFallback)) throw error;
        if ((this.#tried.get(choice)?.length ?? 0) === index) this.#giveUp(choice, error, built);
      }
    }
  }

  #giveUp(choice: ChoiceStep, { message }: UseFallback, page: unknown): void {
    const tried = this.#tried.get(choice) ?? [];
    const name = choice.options[tried.length]?.name;
    this.#tried.set(choice, [...tried, message ? `${name} (${message})` : `${name}`]);
    this.pages.delete(page as Page);
    this.scope.stats.inc(`poet/fallback/${name}`);
  }

  /**
   * The setting `fields` applies only to an item that the handler itself asks for, if it has all those fields and is
   * not a navigation item.
   */
  #fieldsFor(choice: ChoiceStep, page: unknown): readonly string[] | undefined {
    const { fields, alsoFields = [] } = this.narrowing;
    if (!fields?.length || !(page instanceof Extractor) || !this.plan.args.includes(choice)) return undefined;
    const { table } = page[state];
    const names = fieldNamesOf(table);
    if (!fields.every((name) => names.includes(name)) || (table.item && holdsRequests(table.item))) return undefined;
    return names.filter((name) => fields.includes(name) || alsoFields.includes(name));
  }
}

const builtKeys = new WeakMap<Type, string>();

/** Cached, because a newly concatenated string must be flattened and hashed each time that it is used as a key. */
function builtKey(type: Type): string {
  const key = builtKeys.get(type) ?? `poet/injector/${type.name}`;
  if (!builtKeys.has(type)) builtKeys.set(type, key);
  return key;
}

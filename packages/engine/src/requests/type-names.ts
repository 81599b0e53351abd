import * as core from '@crawlee-poet/core';
import {
  AnyResponse,
  annotated,
  askOf,
  type Dependency,
  genericRegistry,
  injectableTypes,
  itemBehind,
  refuseFunctions,
  type Type,
  UsageError,
} from '@crawlee-poet/core';
import type { Injector } from '@crawlee-poet/injector';
import type { QueuedRequest } from '@crawlee-poet/job';

type Stored = NonNullable<QueuedRequest['inject']>;

/**
 * A request's `inject` list waits in the job as class names. They are looked up among the classes that a resumed crawl
 * will know too: those that rules and providers name, those marked `@injectable`, and the built-in ones.
 */
export class TypeNames {
  readonly #types = new Map<string, Set<Type>>();
  /**
   * Classes that are known only because a `follow` in this run named them. A later run learns them when that code runs
   * again.
   */
  readonly #met = new Map<string, Type>();

  constructor(private readonly injector: Injector) {}

  store(dependencies: readonly Dependency[]): Stored {
    return dependencies.map((dependency) => {
      const { choices, optional } = askOf(dependency);
      const [choice] = choices;
      if (!choice || choices.length > 1 || optional)
        throw new UsageError('"inject" takes classes and annotated classes only.');
      refuseFunctions(choice.annotation, 'the "inject" of follow()');
      const { name } = choice.type;
      if ((this.#met.get(name) ?? choice.type) !== choice.type) throw ambiguous(name);
      this.#met.set(name, choice.type);
      return { type: name, annotation: choice.annotation };
    });
  }

  restore(stored: Stored = []): Dependency[] {
    return stored.map(({ type: name, annotation }) => {
      const type = this.#met.get(name) ?? this.#lookUp(name);
      return annotation === undefined ? type : annotated(type, annotation);
    });
  }

  #lookUp(name: string): Type {
    if (!this.#types.size)
      for (const type of this.#known()) this.#types.set(type.name, (this.#types.get(type.name) ?? new Set()).add(type));
    const [type, other] = this.#types.get(name) ?? [];
    if (other) throw ambiguous(name);
    if (type) return type;
    throw new UsageError(
      `A stored request injects ${name}, and no rule or provider names such a class. Put @injectable on it.`,
    );
  }

  #known(): Type[] {
    const rules = [...this.injector.registry, ...genericRegistry];
    const basePages = Object.values(core).filter((value) => typeof value === 'function' && itemBehind(value as Type));
    return [
      ...rules.flatMap(({ use, insteadOf, toReturn }) => [use, insteadOf ?? use, toReturn ?? use]),
      ...this.injector.providers.flatMap(({ provides }) => provides),
      ...injectableTypes(),
      ...(basePages as Type[]),
      AnyResponse,
    ];
  }
}

function ambiguous(name: string): UsageError {
  return new UsageError(`Two classes are named ${name}, so a request cannot inject one of them. Rename one.`);
}

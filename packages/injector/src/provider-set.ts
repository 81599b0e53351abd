import { askOf, constructorDependencies, isSubclass, messageOf, type Type, UsageError } from '@crawlee-poet/core';
import { container, type DependencyContainer, type InjectionToken, instanceCachingFactory } from 'tsyringe';
import { BUILT_IN_PROVIDERS } from './built-in.ts';
import { Disabled, Provider, type ProviderEntry, providerName, Service } from './provider.ts';

/** One crawl's providers and services. They live in a tsyringe container of their own, below the global one. */
export class ProviderSet {
  /** Best first. */
  providers: readonly Provider[] = [];
  readonly #container: DependencyContainer = container.createChildContainer();
  readonly #toClose: (() => unknown)[] = [];

  static async open(
    entries: readonly ProviderEntry[],
    given: ReadonlyMap<Type, unknown> = new Map(),
  ): Promise<ProviderSet> {
    const set = new ProviderSet();
    try {
      await set.#open(entries, given);
      return set;
    } catch (error) {
      await set.close().catch(() => {});
      throw error;
    }
  }

  hasService(type: Type): boolean {
    return this.#container.isRegistered(type as InjectionToken, true);
  }

  service(type: Type): unknown {
    return this.#container.resolve(type as InjectionToken);
  }

  /** Closes everything, last opened first. One failure does not keep the others open. */
  async close(): Promise<void> {
    const errors: unknown[] = [];
    for (const close of [...this.#toClose.splice(0).reverse(), () => this.#container.dispose()]) {
      try {
        await close();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length) throw errors[0];
  }

  async #open(entries: readonly ProviderEntry[], given: ReadonlyMap<Type, unknown>): Promise<void> {
    for (const [type, value] of given) this.#container.registerInstance(type as InjectionToken, value);
    for (const entry of entries) if (entry instanceof Service) await this.#addService(entry);
    const disabled = entries.flatMap((entry) => (entry instanceof Disabled ? [entry.type] : []));
    const own = entries.flatMap((entry) =>
      entry instanceof Service || entry instanceof Disabled ? [] : [this.#provider(entry)],
    );
    for (const provider of own) {
      await provider.setUp?.();
      this.#toClose.push(() => provider.tearDown?.());
    }
    const builtIn = BUILT_IN_PROVIDERS.filter(({ provides }) => !provides.some((type) => disabled.includes(type)));
    this.providers = [...builtIn, ...own].reverse().sort((a, b) => b.priority - a.priority);
  }

  async #addService({ type, make }: Service): Promise<void> {
    const disposed = (value: unknown) => {
      this.#toClose.push(() => (value as { dispose?(): unknown }).dispose?.());
      return value;
    };
    if (make) this.#container.registerInstance(type as InjectionToken, disposed(await make()));
    else
      this.#container.register(type as InjectionToken, {
        useFactory: instanceCachingFactory(() => disposed(this.#construct(type))),
      });
  }

  #provider(entry: Provider | Type<Provider>): Provider {
    const provider = typeof entry === 'function' && isSubclass(entry, Provider) ? this.#construct(entry) : entry;
    if (!(provider instanceof Provider)) {
      throw new UsageError(
        `"providers" holds ${typeof entry === 'function' ? entry.name : String(entry)}, which is not a provider. ` +
          'List results of provider(), service() and disableProvider(), or classes that extend Provider.',
      );
    }
    if (!Array.isArray(provider.provides) || provider.provides.some((type) => typeof type !== 'function')) {
      throw new UsageError(`${providerName(provider)}.provides must be a list of classes.`);
    }
    if (typeof provider.provide !== 'function')
      throw new UsageError(`${providerName(provider)} has no provide() method.`);
    return provider;
  }

  #construct(type: Type): unknown {
    // tsyringe's own @inject(token) parameters can only be read by tsyringe.
    if (Reflect.hasOwnMetadata('injectionTokens', type) && !this.hasService(type)) return this.service(type);
    const args = constructorDependencies(type).map((dependency, index) => {
      const { choices, optional } = askOf(dependency);
      const needed = (choices.find((choice) => this.hasService(choice.type)) ?? choices[0])?.type as Type;
      try {
        return optional && !this.hasService(needed) ? undefined : this.service(needed);
      } catch (cause) {
        throw new UsageError(
          `Cannot build ${needed.name} for ${type.name} (parameter ${index + 1}): ${messageOf(cause)}. Add ` +
            `service(${needed.name}) to the providers. Inputs of a request go in "needs", not in the constructor.`,
          { cause },
        );
      }
    });
    return new (type as new (...args: unknown[]) => unknown)(...args);
  }
}

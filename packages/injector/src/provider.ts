import { type Choice, checked, type Dependency, type ResolvedAll, type Type, UsageError } from '@crawlee-poet/core';

/** One input that a provider is asked for: its class, and its annotation if it has one. */
export type Wanted = Choice;

/**
 * Makes inputs. One instance serves a whole crawl. Its constructor may ask for services, and `needs` names what it
 * takes from each request.
 *
 * @example
 * class StockProvider extends Provider {
 *   provides = [Stock, Delivery];
 *   needs = [RequestUrl, HttpClient];
 *   async provide(wanted: Wanted[], url: RequestUrl, http: HttpClient) { return [new Stock(…), new Delivery(…)]; }
 * }
 */
export abstract class Provider {
  /** The constructor's dependencies, where the compiler records no parameter types. */
  declare static inject?: readonly Type[];
  abstract readonly provides: readonly Type[];
  /** Passed to `provide` after `wanted`. A type that this provider gives itself comes from the next one that does. */
  readonly needs: readonly Dependency[] = [];
  /** Higher wins, and of equals the one listed last. Default 500; the built-in providers have 100. */
  readonly priority: number = 500;
  /** Whether results go into the cache and into fixtures. Turn it off for live things, such as a connection. */
  readonly stored: boolean = true;

  /** Override it to look at the annotation, or to offer types that cannot be listed. */
  accepts(wanted: Wanted): boolean {
    return this.provides.includes(wanted.type);
  }

  /** Called once per request with all that is wanted from this provider. Return a value for each, in that order. */
  abstract provide(wanted: Wanted[], ...needs: never[]): unknown[] | Promise<unknown[]>;

  /** Runs before the first request. */
  setUp?(): unknown;
  /** Runs when the crawl ends, however it does. */
  tearDown?(): unknown;
}

class FunctionProvider extends Provider {
  constructor(
    readonly provides: [Type],
    override readonly needs: readonly Dependency[],
    override readonly priority: number,
    override readonly stored: boolean,
    private readonly make: (...args: unknown[]) => unknown,
  ) {
    super();
  }

  provide(wanted: Wanted[], ...needs: unknown[]): Promise<unknown[]> {
    return Promise.all(wanted.map(({ annotation }) => this.make(...needs, annotation)));
  }
}

export function providerName(provider: Provider): string {
  return provider instanceof FunctionProvider
    ? `the provider of ${provider.provides[0].name}`
    : provider.constructor.name;
}

/**
 * A provider of one input. After what it needs, the function gets the input's annotation, if there is one.
 *
 * @example provider(Stock, [RequestUrl], async (url) => new Stock(await lookUp(String(url))))
 */
export function provider<T, const D extends readonly Dependency[]>(
  type: Type<T>,
  needs: D,
  make: (...args: [...ResolvedAll<D>, annotation: unknown]) => NoInfer<T> | Promise<NoInfer<T>>,
  { priority = 500, stored = true }: { priority?: number; stored?: boolean } = {},
): Provider {
  if (typeof type !== 'function' || !Array.isArray(needs) || typeof make !== 'function') {
    throw new UsageError('provider() takes a class, a list and a function: provider(Stock, [RequestUrl], (url) => …).');
  }
  checked(needs, `the provider of ${type.name}`, 'use the class form of a provider');
  return new FunctionProvider([type], needs, priority, stored, make as (...args: unknown[]) => unknown);
}

export class Service {
  constructor(
    readonly type: Type,
    readonly make?: () => unknown,
  ) {}
}

/**
 * An object that lives as long as the crawl, such as a database client. Providers, pages and handlers ask for it by
 * its class. Its `dispose()` method, if it has one, is called at the end.
 *
 * @example providers = [service(Warehouse, () => Warehouse.connect())];
 */
export function service<T>(type: Type<T>, make?: () => T | Promise<T>): Service {
  return new Service(type, make);
}

export class Disabled {
  constructor(readonly type: Type) {}
}

/**
 * Switches off the built-in provider of an input, so that asking for it is an error.
 *
 * @example providers = [disableProvider(HttpClient)];
 */
export function disableProvider(type: Type): Disabled {
  return new Disabled(type);
}

/** What a list of `providers` may hold. */
export type ProviderEntry = Provider | Type<Provider> | Service | Disabled;

import {
  askOf,
  type Dependency,
  defaultRegistry,
  genericRegistry,
  nameOf,
  type Rule,
  type RulesRegistry,
  registrableDomain,
  type Type,
} from '@crawlee-poet/core';
import { Candidates } from './candidates.ts';
import type { Plan, Target } from './plan.ts';
import { Planner } from './planner.ts';
import { Preflight } from './preflight.ts';
import type { Provider, ProviderEntry } from './provider.ts';
import { ProviderSet } from './provider-set.ts';
import { Resolution } from './resolution.ts';
import type { RequestScope } from './scope.ts';

export interface InjectorOptions {
  /** Default: the registry that `handleUrls` adds to. */
  registry?: RulesRegistry;
  providers?: readonly ProviderEntry[];
  /** Compute only these fields of the items that handlers ask for. */
  fields?: readonly string[];
  /** Computed along with `fields`, in the items that have them. */
  alsoFields?: readonly string[];
  /** Ready objects that anything may ask for by class. */
  services?: ReadonlyMap<Type, unknown>;
}

/** Joins handlers, rules and providers. A plan is made once per target and set of matching rules. */
export class Injector {
  readonly registry: RulesRegistry;
  readonly #providers: ProviderSet;
  readonly #options: InjectorOptions;
  #plans = new WeakMap<Target, Map<string, Plan>>();
  #version = -1;

  private constructor(providers: ProviderSet, options: InjectorOptions) {
    this.registry = options.registry ?? defaultRegistry;
    this.#providers = providers;
    this.#options = options;
  }

  /** Builds the services and sets the providers up. */
  static async open(options: InjectorOptions = {}): Promise<Injector> {
    return new Injector(await ProviderSet.open(options.providers ?? [], options.services), options);
  }

  get providers(): readonly Provider[] {
    return this.#providers.providers;
  }

  plan(target: Target, url: string, dynamic: readonly Dependency[] = []): Plan {
    const version = this.registry.version + genericRegistry.version;
    if (version !== this.#version) [this.#plans, this.#version] = [new WeakMap(), version];
    const matches = this.registry.matches(url);
    const key = `${matches.map(({ id }) => id)} ${dynamic.map((one) => askOf(one).choices.map(nameOf))}`;
    const plans = this.#plans.get(target) ?? new Map<string, Plan>();
    let plan = plans.get(key);
    if (!plan) {
      // Generic pages serve every URL, so they need no matching.
      const candidates = new Candidates(
        matches.map(({ rule }) => rule),
        [...genericRegistry],
      );
      plan = new Planner(this.#providers, candidates, dynamic).plan(target);
      this.#plans.set(target, plans.set(key, plan));
    }
    return plan;
  }

  resolve(plan: Plan, scope: RequestScope): Resolution {
    return new Resolution(plan, scope, this.#providers, this.#options);
  }

  /** Throws for what cannot be built anywhere, and for faults in the pages of these hosts' sites. */
  check(targets: Iterable<Target>, hosts: Iterable<string>): void {
    const domains = new Set([...hosts].map(registrableDomain));
    const rules = [...this.registry];
    const isNear = ({ include }: Rule) =>
      !include.length || include.some((pattern) => !pattern || domains.has(domainOf(pattern)));
    const preflight = new Preflight(this.#providers, rules, rules.filter(isNear));
    for (const target of targets) preflight.check(target);
  }

  close(): Promise<void> {
    return this.#providers.close();
  }
}

function domainOf(pattern: string): string {
  return registrableDomain(URL.parse(/^\w+:\/\//.test(pattern) ? pattern : `http://${pattern}`)?.hostname ?? '');
}

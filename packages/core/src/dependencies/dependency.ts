import { stableJson } from '../text/stable-json.ts';

// biome-ignore lint/suspicious/noExplicitAny: the only parameter list that every constructor fits
export type Type<T = unknown> = abstract new (...args: any[]) => T;

declare const resolvesTo: unique symbol;

/** What a parameter asks for: the first of some types that can be built. */
export interface Ask {
  readonly choices: readonly Choice[];
  /** Give `undefined` when none can. */
  readonly optional: boolean;
  /** Build nothing for it, but take the response that the other parameters brought, if any. */
  readonly incidental?: boolean;
}

export interface Choice {
  readonly type: Type;
  /** Plain JSON. A type with an annotation is a dependency of its own, which only a provider can give. */
  readonly annotation?: unknown;
}

/** A dependency with options, such as `optional(Stock)`. It goes in a dependency list, or decorates a parameter. */
export interface Qualified<T = unknown> extends Ask {
  (target: object, method: string | symbol | undefined, index: number): void;
  readonly [resolvesTo]?: T;
}

/** Anything a handler, page or provider can ask for. */
export type Dependency<T = unknown> = Type<T> | Qualified<T>;

/** The value that a dependency is built into. */
export type Resolved<D> = D extends Type<infer T> ? T : D extends Qualified<infer T> ? T : never;
export type ResolvedAll<D extends readonly unknown[]> = { -readonly [K in keyof D]: Resolved<D[K]> };

const decorated = new WeakMap<object, Map<string | symbol | undefined, Qualified[]>>();
const qualifiers = new WeakSet<object>();

function qualify<T>(ask: Ask): Qualified<T> {
  const self: Qualified<T> = Object.assign((target: object, method: string | symbol | undefined, index: number) => {
    const methods = decorated.get(target) ?? new Map<string | symbol | undefined, Qualified[]>();
    const parameters = methods.get(method) ?? [];
    parameters[index] = self;
    decorated.set(target, methods.set(method, parameters));
  }, ask);
  qualifiers.add(self);
  return self;
}

/** The parameters of a constructor (`method` undefined) or method that carry a decorator, by position. */
export function decoratedParameters(target: object, method?: string): readonly (Qualified | undefined)[] {
  return decorated.get(target)?.get(method) ?? [];
}

export function askOf(dependency: Dependency): Ask {
  if (qualifiers.has(dependency)) return dependency as Qualified;
  return { choices: [{ type: dependency as Type }], optional: false };
}

/**
 * `undefined` instead of an error where nothing can build the dependency.
 *
 * @example constructor(response: HttpResponse, \@optional(Stock) stock?: Stock)
 */
export function optional<D extends Dependency>(dependency: D): Qualified<Resolved<D> | undefined> {
  return qualify({ choices: askOf(dependency).choices, optional: true });
}

/**
 * The first of these that a provider, rule or page offers.
 *
 * @example static inject = [oneOf(Stock, Product)];
 */
export function oneOf<const D extends readonly Dependency[]>(...dependencies: D): Qualified<Resolved<D[number]>> {
  return qualify({ choices: dependencies.flatMap((dependency) => askOf(dependency).choices), optional: false });
}

/**
 * An input with a note for its provider. The note is plain JSON, and part of the request's fingerprint.
 *
 * @example static inject = [annotated(Stock, { region: 'EU' })];
 */
export function annotated<T>(type: Type<T>, annotation: unknown): Qualified<T> {
  return qualify({ choices: [{ type, annotation }], optional: false });
}

/** The response that a page's other inputs needed anyway. It never causes a download. */
export function incidental<T>(type: Type<T>): Qualified<T | undefined> {
  return qualify({ choices: [{ type }], optional: true, incidental: true });
}

/** `Stock`, or `Stock{"region":"EU"}`: a choice's name in errors, fingerprints and stored files. */
export function nameOf({ type, annotation }: Choice): string {
  return annotation === undefined ? type.name : `${type.name}${stableJson(annotation)}`;
}

export function isSubclass(type: Type, base: Type): boolean {
  return type === base || type.prototype instanceof base;
}

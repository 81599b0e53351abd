import 'reflect-metadata';
import { UsageError } from '../errors.ts';
import { type Dependency, decoratedParameters, optional, type Type } from './dependency.ts';

/** The command line's loader wraps each parameter type in one of these, so classes may be used before they exist. */
const DEFERRED = Symbol.for('crawlee-poet.deferred');
const BUILT_INS: ReadonlySet<unknown> = new Set([String, Number, Boolean, Array, Function, Promise, Symbol, BigInt]);

const injectables = new Set<Type>();

/**
 * Lets the injector build a class from its constructor's parameters. Pages need it only when they have a
 * constructor of their own and no other class decorator, since compilers record types for decorated classes alone.
 *
 * @example
 * \@injectable class Reviews { constructor(readonly http: HttpClient) {} }
 */
export function injectable<T extends Type>(type: T, _context?: unknown): T {
  injectables.add(type);
  return type;
}

export function injectableTypes(): ReadonlySet<Type> {
  return injectables;
}

/** What a class's constructor asks for: its `static inject`, else its recorded parameter types, else its parent's. */
export function constructorDependencies(type: Type): readonly Dependency[] {
  const fix = `list them: static inject = [HttpResponse, …]`;
  for (let owner: Type = type; owner !== Function.prototype; owner = Object.getPrototypeOf(owner)) {
    if (Object.hasOwn(owner, 'inject')) return listed(owner, Reflect.get(owner, 'inject'));
    const recorded = recordedTypes(owner);
    // A class with no parameters of its own passes its arguments on, whatever a compiler recorded for it.
    if (recorded?.length) return withDefaults(checked(recorded, `${owner.name}'s constructor`, fix), owner.length);
    if (owner.length > 0) {
      throw new UsageError(
        `${owner.name} has a constructor of its own, but its parameter types were not recorded. That happens to a ` +
          'class with no decorator, and under compilers without emitDecoratorMetadata, such as tsx and esbuild. ' +
          `Add @injectable to the class, or ${fix}`,
      );
    }
  }
  return [];
}

/** What a method asks for, from the list given to its decorator or else from its recorded parameter types. */
export function methodDependencies(owner: object, name: string, given: readonly unknown[]): readonly Dependency[] {
  const where = `${owner.constructor.name}.${name}`;
  const fix = 'list them: @handler(Product, …)';
  const types = given.length ? given : recordedTypes(owner, name);
  const { length } = Reflect.get(owner, name) as () => void;
  if (!types && length > 0) {
    throw new UsageError(
      `The parameter types of ${where} were not recorded: this compiler has no emitDecoratorMetadata (tsx and ` +
        `esbuild do not). Run it with poet, or ${fix}`,
    );
  }
  if (given.length && given.length < length) {
    throw new UsageError(`${where} has ${length} parameters, but only ${given.length} of their types are listed.`);
  }
  return given.length ? checked(given, where, fix) : withDefaults(checked(types ?? [], where, fix), length);
}

/** A function's `length` stops at its first parameter with a default value. Those need not be buildable. */
function withDefaults(dependencies: readonly Dependency[], length: number): readonly Dependency[] {
  return dependencies.map((dependency, index) => (index < length ? dependency : optional(dependency)));
}

function listed(owner: Type, list: unknown): readonly Dependency[] {
  if (!Array.isArray(list)) throw new UsageError(`${owner.name}.inject must be an array of classes.`);
  if (list.length < owner.length) {
    throw new UsageError(
      `${owner.name}'s constructor has ${owner.length} parameters, but inject lists ${list.length}.`,
    );
  }
  return checked(list, `${owner.name}'s constructor`, 'defer the list: static get inject() { return […]; }');
}

function recordedTypes(target: object, method?: string): unknown[] | undefined {
  const types: unknown[] | undefined = Reflect.getOwnMetadata('design:paramtypes', target, method as string);
  const qualified = decoratedParameters(target, method);
  if (!types && !qualified.length) return undefined;
  const length = Math.max(types?.length ?? 0, qualified.length);
  return Array.from({ length }, (_, index) => qualified[index] ?? undefer(types?.[index]));
}

function undefer(type: unknown): unknown {
  return typeof type === 'object' && type && DEFERRED in type ? (type[DEFERRED] as () => unknown)() : type;
}

/** Rejects `Object` and similar placeholders, which compilers record for a type that is not a class. */
export function checked(types: readonly unknown[], where: string, fix: string): readonly Dependency[] {
  types.forEach((type, index) => {
    const cause = whyNotAClass(type);
    if (cause) throw new UsageError(`Parameter ${index + 1} of ${where} ${cause}, or ${fix}`);
  });
  return types as Dependency[];
}

function whyNotAClass(type: unknown): string | undefined {
  if (typeof type !== 'function') {
    return `has the type ${String(type)}, as happens with a missing annotation or a circular import. Give it a class as its type, break the circle`;
  }
  if (type === Object || type === Function) {
    return (
      'has no class as its type. That happens with "import type", an interface, a union, a circular import or a ' +
      'missing annotation. Import the class plainly, use @optional(…) or @oneOf(…) for a union'
    );
  }
  return BUILT_INS.has(type) ? `is a ${type.name}, which cannot be injected. Take it from PageParams` : undefined;
}

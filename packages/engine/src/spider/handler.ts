import { type Dependency, didYouMean, methodDependencies, type Type, UsageError } from '@crawlee-poet/core';
import type { Target } from '@crawlee-poet/injector';

export interface HandlerDecorator {
  (spider: object, name: string, method: PropertyDescriptor): void;
  (method: (...args: never[]) => unknown, context: ClassMethodDecoratorContext): void;
}

/**
 * The dependencies listed for each handler. Keyed by its function, which legacy and standard decorators both receive.
 */
const marks = new WeakMap<object, readonly unknown[]>();

/**
 * Marks a spider's method as a handler. Its parameters' types say what it is given. Where the compiler records no
 * types, list them: `@handler(Product, PageParams)`.
 *
 * @example
 * \@handler parse(product: Product) { return product; }
 * \@handler(Product, PageParams) item(product: Product, params: PageParams) { return product; }
 */
export const handler = ((...args: unknown[]) => {
  const isDecorating = typeof args[1] === 'string' || (typeof args[1] === 'object' && args[1] !== null);
  return isDecorating ? mark([], args) : (...decorated: unknown[]) => mark(args, decorated);
}) as HandlerDecorator & ((...dependencies: Dependency[]) => HandlerDecorator);

function mark(dependencies: unknown[], [target, key, descriptor]: unknown[]): void {
  const method: unknown = typeof key === 'string' ? (descriptor as PropertyDescriptor | undefined)?.value : target;
  if (typeof method !== 'function') throw new UsageError('@handler goes on a method, not on a property or a getter.');
  marks.set(method, dependencies);
}

/** The handlers of one spider class, by name. */
export class Handlers {
  readonly #targets = new Map<string, Target>();

  constructor(private readonly spider: Type) {
    const found = new Map<string, () => readonly Dependency[]>();
    for (const type of lineage(spider)) {
      const listed: Record<string, unknown[]> = Object.hasOwn(type, 'handlers') ? Reflect.get(type, 'handlers') : {};
      for (const name of new Set([...Object.getOwnPropertyNames(type.prototype), ...Object.keys(listed)])) {
        const method = Object.getOwnPropertyDescriptor(type.prototype, name)?.value;
        const given = Object.hasOwn(listed, name) ? listed[name] : method && marks.get(method);
        if (!given) continue;
        if (!Array.isArray(given) || typeof type.prototype[name] !== 'function') {
          throw new UsageError(`${type.name}.handlers.${name} must be a list of classes, for a method of that name.`);
        }
        found.set(name, () => methodDependencies(type.prototype, name, given));
      }
    }
    for (const [name, read] of found) this.#targets.set(name, { name: `${spider.name}.${name}`, dependencies: read() });
  }

  get byName(): ReadonlyMap<string, Target> {
    return this.#targets;
  }

  get(name: string): Target {
    const target = this.#targets.get(name);
    if (target) return target;
    if (typeof name !== 'string') {
      const example = typeof name === 'function' ? (name as () => void).name : 'parse';
      throw new UsageError(`follow() needs the name of a handler, as in this.follow(url, '${example}').`);
    }
    const isMethod = typeof this.spider.prototype[name] === 'function';
    const advice = isMethod
      ? ' Put @handler on that method, or list it in "static handlers".'
      : didYouMean(name, this.#targets.keys()) || ` Add one, as a method: @handler ${name}(item: Product) { … }`;
    throw new UsageError(`${this.spider.name} has no handler named "${name}".${advice}`);
  }
}

/** A class and its parents, base class first. */
function lineage(type: Type): Type[] {
  const parent = Object.getPrototypeOf(type);
  return parent === Function.prototype ? [type] : [...lineage(parent), type];
}

import { UsageError } from '../errors.ts';

/** Cleans a field's value. It is synchronous, and also sees null. */
// biome-ignore lint/suspicious/noExplicitAny: a processor declares for itself which values and pages it takes
export type Processor = (value: any, page: any) => unknown;

export interface FieldOptions {
  /** Processors, run left to right. Even an empty list replaces the class's defaults for this field. */
  out?: readonly Processor[];
  /** Your own notes, which `fieldsOf` gives back. */
  meta?: Record<string, unknown>;
}

export declare const itemType: unique symbol;

/** Accepts only names that the page's item has. The form of `experimentalDecorators` is last, as errors quote the last. */
export interface FieldDecorator {
  <P extends { readonly [itemType]: unknown }>(
    member: (this: P) => unknown,
    context: (ClassGetterDecoratorContext<P> | ClassMethodDecoratorContext<P>) & { name: keyof P[typeof itemType] },
  ): void;
  <P extends { readonly [itemType]: unknown }>(
    page: P,
    name: keyof P[typeof itemType],
    member: PropertyDescriptor,
  ): void;
}

/**
 * The options of each marked getter or method. Keyed by its function, which legacy and standard decorators both
 * receive.
 */
export const fieldMarks: WeakMap<object, FieldOptions> = new WeakMap();

/**
 * Makes a getter, or an async method, a field of the item. It is computed once per page and then processed.
 *
 * @example
 * \@field get name() { return this.css('h1').text(); }
 * \@field({ out: [(s: string | null) => s?.toUpperCase()] }) get sku() { return this.css('.sku').text(); }
 */
export const field = ((...args: unknown[]) => {
  if (args.length > 1) return mark({}, args);
  const options = checkFieldOptions(args[0] ?? {});
  return (...decorated: unknown[]) => mark(options, decorated);
}) as ((options?: FieldOptions) => FieldDecorator) & FieldDecorator;

export function checkFieldOptions(options: FieldOptions): FieldOptions {
  const unknown = Object.keys(options).find((key) => key !== 'out' && key !== 'meta');
  if (unknown) throw new UsageError(`A field has no option "${unknown}". The options are "out" and "meta".`);
  if (options.out && !(Array.isArray(options.out) && options.out.every((one) => typeof one === 'function'))) {
    throw new UsageError('The "out" option of a field must be a list of functions.');
  }
  return options;
}

function mark(options: FieldOptions, [target, key, descriptor]: unknown[]): void {
  const isStandard = typeof key === 'object';
  const { get, value } = (descriptor ?? {}) as PropertyDescriptor;
  const body: unknown = isStandard ? target : (get ?? value);
  if (typeof body !== 'function') {
    const name = String(isStandard ? (key as DecoratorContext).name : key);
    throw new UsageError(`@field goes on a getter or an async method. Write: @field get ${name}() { return …; }`);
  }
  fieldMarks.set(body, options);
}

import { isPlainObject, nameOf } from '@crawlee-poet/core';
import { InjectionError } from './errors.ts';
import { type Provider, providerName, type Wanted } from './provider.ts';

/** Calls a provider, and checks that it returns one value of the right type for each thing wanted. */
export async function provide(provider: Provider, wanted: readonly Wanted[], needs: unknown[]): Promise<unknown[]> {
  const asked = wanted.map(({ type, annotation }) => ({ type, annotation }));
  const values: unknown = await provider.provide(asked, ...(needs as never[]));
  const fault = (what: string) => new InjectionError(`Bad result from ${providerName(provider)}: ${what}.`);
  if (!Array.isArray(values)) throw fault(`provide() must return a list, and gave ${describe(values)}`);
  const fits = (value: unknown, index: number) =>
    value instanceof (wanted[index] as Wanted).type || isPlainObject(value);
  if (values.length === wanted.length && values.every(fits)) return values;

  // Not in the order wanted, or with more of what it provides than was asked for.
  const found = wanted.map((one) => {
    const value = one.annotation === undefined ? values.find((value) => value instanceof one.type) : undefined;
    if (value) return value;
    throw fault(`${nameOf(one)} was wanted, and it gave ${values.map(describe).join(', ') || 'nothing'}`);
  });
  const stray = values.findIndex((value) => !provider.provides.some((type) => value instanceof type));
  if (stray >= 0) throw fault(`it gave ${describe(values[stray])}, which is not in its "provides"`);
  return found;
}

function describe(value: unknown): string {
  return value == null ? String(value) : `a ${Object(value).constructor?.name ?? 'plain object'}`;
}

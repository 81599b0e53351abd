import { UsageError } from '@crawlee-poet/core';

/** A dependency cannot be built, or a provider did not return what it declares. */
export class InjectionError extends UsageError {
  override name = 'InjectionError';
}

/** Every page that could serve a request threw `UseFallback`. */
export class NoPageLeftError extends Error {
  override name = 'NoPageLeftError';

  constructor(
    asked: string,
    readonly tried: readonly string[],
  ) {
    super(`No page could give ${asked}: each threw UseFallback. Tried ${tried.join(', ')}.`);
  }
}

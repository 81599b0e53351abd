import { type Dependency, injectable, type Type } from '@crawlee-poet/core';

export interface Whole<T> {
  readonly item: T;
}

/**
 * A dependency that holds an item with all its fields. The setting `fields` trims the items that a handler asks for
 * directly, and a spider needs the rest to tell improbable and repeated ones.
 */
export function whole<T>(type: Type<T>): Type<Whole<T>> {
  @injectable
  class Holder {
    static inject: readonly Dependency[] = [type];

    constructor(readonly item: T) {}
  }
  return Object.defineProperty(Holder, 'name', { value: `Whole${type.name}` });
}

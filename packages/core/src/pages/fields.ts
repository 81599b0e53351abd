// How a field gets its value: validate the page, run the field's body, pass the result through its processors, and
// keep that for later reads.

import { UseFallback } from '../actions.ts';
import type { Type } from '../dependencies/dependency.ts';
import { type Field, type FieldDefinition, type FieldTable, tableOf } from './field-table.ts';
import { runBody, runProcessors, toItemValue } from './field-value.ts';
import { chooseLayout, readFromLayout } from './layouts.ts';
import { andThen, attempt, computeOnce, type Result, RUNNING, unwrap } from './results.ts';
import type { StatefulPage } from './state.ts';
import type { ToItemOptions } from './to-item.ts';
import { runValidateInput } from './validation.ts';

/** The fields of one page object. */
export class PageState {
  readonly table: FieldTable;
  /** The result of each field that was read, by name. A value may be a promise. */
  readonly results: Map<string, Result> = new Map();
  /** What each field's body returned, before its processors ran. Derived fields start from this. */
  readonly rawValues: Map<string, unknown> = new Map();
  /** The fields that `toItem()` computes when it is called with no list. Undefined means all. */
  onlyFields: readonly string[] | undefined;
  /** Builds the item from the next matching page object, if this one throws `UseFallback`. */
  fallback: ((error: UseFallback, options?: ToItemOptions) => Promise<unknown>) | undefined;
  /** For a nested extractor, the page whose field returned it. */
  owner: object | undefined;
  /** How many calls of `toItem()` are running. `super.toItem()` makes it more than one. */
  toItemDepth = 0;
  readonly #page: StatefulPage;
  #inherited: Map<FieldDefinition, Result> | undefined;
  #validation: Result | undefined;
  #layout: Result | undefined;

  constructor(page: StatefulPage, type: Type) {
    this.#page = page;
    this.table = tableOf(type);
  }

  /** A field's value, or a promise of it if the field is async. It is computed on the first read. */
  read(name: string): unknown {
    const item = this.validate();
    if (item) return Reflect.get(item, name) ?? null;
    const field = this.table.fields.get(name);
    return field ? computeOnce(this.results, name, this.#page, name, () => this.#compute(field)) : null;
  }

  /** The value of `super.field`. Processors that the override also has are skipped, so that none runs twice. */
  readInherited(definition: FieldDefinition, override: Field): unknown {
    const { name, out = this.table.defaults[name] ?? [] } = definition;
    const processors = out.filter((processor) => !override.processors.includes(processor));
    this.#inherited ??= new Map();
    return computeOnce(this.#inherited, definition, this.#page, name, () =>
      andThen(runBody(definition, this.#page), (raw) => runProcessors(raw, processors, this.#page)),
    );
  }

  /** Runs `validateInput` once, and returns the item that it gave, if any. If it threw, every call throws that. */
  validate(): object | undefined {
    if (!this.#validation) {
      // `validateInput` may read fields. Those reads must not start it again.
      this.#validation = RUNNING;
      this.#validation = attempt(() => runValidateInput(this.#page));
    }
    return unwrap(this.#validation) as object | undefined;
  }

  /** The layout that a `@layoutSwitch` page chose, or a promise of it. Undefined for any other page. */
  layout(): unknown {
    if (!this.#layout) {
      // The choice may read fields. Those reads get the page's own.
      this.#layout = RUNNING;
      const method = this.table.layoutMethod;
      if (method) this.#layout = attempt(() => chooseLayout(this.#page, method));
    }
    return unwrap(this.#layout);
  }

  #compute(field: Field): unknown {
    if (!this.table.layoutMethod) return this.#computeOwn(field);
    return andThen(this.layout(), (layout) =>
      readFromLayout(layout as StatefulPage | undefined, field.definition, () => this.#computeOwn(field)),
    );
  }

  #computeOwn({ definition, processors, shape }: Field): unknown {
    return andThen(runBody(definition, this.#page), (raw) => {
      this.rawValues.set(definition.name, raw);
      return toItemValue(runProcessors(raw, processors, this.#page), definition.name, shape);
    });
  }
}

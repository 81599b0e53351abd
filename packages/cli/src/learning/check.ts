// A repair reasons about selectors. This runs the page object itself, with all the code around them.
import { isDeepStrictEqual } from 'node:util';
import {
  type Extractor,
  fieldNamesOf,
  isEmpty,
  messageOf,
  parseJson,
  stringifyJson,
  type Type,
  tableOf,
  UseFallback,
} from '@crawlee-poet/core';
import type { Standalone } from '@crawlee-poet/engine';
import { scopeAround } from '@crawlee-poet/injector';
import type { FieldRepair } from '@crawlee-poet/learn';
import type { Page } from './pages.ts';
import type { Subject } from './subjects.ts';

export class PageChecker {
  constructor(
    private readonly standalone: Standalone,
    private readonly subject: Subject,
    private readonly after: Page[],
  ) {}

  /** Why a repaired field must be left after all, if it must. */
  async faultOf(repaired: Type, name: string): Promise<string | undefined> {
    const { page, before, items } = this.subject;
    for (const old of before) {
      const [was, is] = [await this.#value(page, old, name), await this.#value(repaired, old, name)];
      if (!isDeepStrictEqual(was, is)) return 'the change would alter its value in the old layout';
    }
    const values: { got: unknown; known: unknown }[] = [];
    for (const one of this.after)
      values.push({ got: await this.#value(repaired, one, name), known: Object(items.get(one.url))[name] });
    if (values.every(({ got }) => isEmpty(got))) return 'its code gives nothing with the new selector';
    const isOtherType = ({ got, known }: (typeof values)[number]) =>
      !isEmpty(got) && !isEmpty(known) && typeof got !== typeof known;
    return values.some(isOtherType) ? 'its code gives another type of value with the new selector' : undefined;
  }

  /** What is still broken, besides what is reported already. */
  async leftovers(page: Type, reported: readonly FieldRepair[]): Promise<FieldRepair[]> {
    const left = (name: string, reason: string) => ({ name, reason, isRepaired: false, candidates: [] });
    const isReported = (name: string) => reported.some((one) => one.name.split('.')[0] === name && !one.isRepaired);
    const found = [];
    const table = tableOf(page);
    for (const name of fieldNamesOf(table)) {
      if (isReported(name) || table.fields.get(name)?.definition.isDefault) continue;
      const had = (item: object) => !isEmpty(Reflect.get(item, name));
      const { items } = this.subject;
      const wasAlwaysThere = items.size > 0 && [...items.values()].every(had);
      const pages = this.after.filter(({ url }) => wasAlwaysThere || had(items.get(url) ?? {}));
      let isLost = pages.length > 0;
      for (const one of pages) isLost &&= isEmpty(await this.#value(page, one, name));
      if (isLost) found.push(left(name, 'it gives nothing, and no change of a selector in this file helps'));
    }
    if (found.length || reported.some(({ isRepaired }) => !isRepaired)) return found;
    for (const one of this.after) {
      const error = await this.#run(page, one, []).then(
        () => undefined,
        (thrown: unknown) => thrown,
      );
      const problem =
        error instanceof UseFallback || /UseFallback/.test(messageOf(error))
          ? 'turns away'
          : `fails (${messageOf(error)}) on`;
      if (error) return [left('validateInput', `it ${problem} ${one.url}`)];
    }
    return [];
  }

  /** One field as JSON, whatever `validateInput` says of the page. Null if it throws. */
  async #value(page: Type, response: Page, name: string): Promise<unknown> {
    const Unchecked = class extends (page as Type<object>) {
      validateInput(): void {}
    };
    const item = await this.#run(Unchecked, response, [name]).catch(() => null);
    return parseJson(stringifyJson(Object(item)[name] ?? null));
  }

  async #run(page: Type, response: Page, fields: string[]): Promise<unknown> {
    const { standalone } = this;
    const { injector } = standalone.network;
    const target = { name: 'poet repair', dependencies: [page] };
    const scope = scopeAround(response, { pageParams: this.subject.pageParams });
    scope.send = async (request) => standalone.scope(standalone.request(target, response.url)).send(request);
    return injector
      .resolve(injector.plan(target, response.url), scope)
      .call(([built]) => (built as Extractor).toItem({ fields }));
  }
}

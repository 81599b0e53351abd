import {
  parseJson,
  Retry,
  stableJson,
  stringifyJson,
  type Type,
  UsageError,
  UseFallback,
  withoutPasswords,
} from '@crawlee-poet/core';
import { type Injector, itemFrom, type Plan, type RequestScope, type Step } from '@crawlee-poet/injector';
import { atTime } from './clock.ts';
import type { Result } from './fixture.ts';

/** How to build one page, with no other to fall back on. */
export interface PagePlan extends Plan {
  readonly page: Type;
}

/** Plans the page that a crawl would try first when asked for this item or page. */
export function planPage(injector: Injector, asked: Type, url: string): PagePlan {
  const plan = injector.plan({ name: 'the fixture', dependencies: [asked] }, url);
  const [top] = plan.args as [Step];
  const step = top.kind === 'choice' ? top.options[0]?.step() : top;
  if (step?.kind === 'class') return { ...plan, args: [step], page: step.type };
  throw new UsageError(`A fixture tests a page object, and no page object gives ${asked.name} at this URL.`);
}

/** Runs a page under a frozen clock. Whatever it throws, other than `Retry` and `UseFallback`, is thrown on. */
export async function runPage(
  injector: Injector,
  plan: PagePlan,
  scope: RequestScope,
  { time, timeout }: { time: string; timeout: number },
): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    const giveUp = () => reject(new Error(`${plan.page.name} gave no item within ${timeout} s.`));
    timer = setTimeout(giveUp, Math.min(timeout * 1000, 2 ** 31 - 1));
  });
  const extract = () => injector.resolve(plan, scope).call(async ([page]) => asJson(await itemFrom(plan.page, page)));
  try {
    return { item: await atTime(time, () => Promise.race([extract(), late])) };
  } catch (error) {
    if (!(error instanceof Retry || error instanceof UseFallback)) throw error;
    return { throws: error instanceof Retry ? 'Retry' : 'UseFallback', message: withoutPasswords(error.message) };
  } finally {
    clearTimeout(timer);
  }
}

/** JSON would write any Map or Set as `{}`, and then no change in one could fail a test. */
function asJson(item: unknown): unknown {
  const text = stringifyJson(item ?? null, (_key, value) => {
    if (value instanceof Map || value instanceof Set) return [...value];
    return typeof value === 'bigint' ? String(value) : value;
  });
  return parseJson(stableJson(parseJson(text)));
}

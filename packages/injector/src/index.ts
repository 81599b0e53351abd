export { itemFrom, scopeAround } from './get-item.ts';
export { Injector, type InjectorOptions } from './injector.ts';
export { type InputStep, type Plan, type Step, stepsBelow, type Target } from './plan.ts';
export { providerName } from './provider.ts';
export * from './public.ts';
export type { Resolution } from './resolution.ts';
export type { InputStore, Outcome, RequestScope } from './scope.ts';
export { InputCache, type RequestCache } from './stored/cache.ts';
export { fromRecord, type InputRecord, toRecord } from './stored/record.ts';

export { InjectionError, NoPageLeftError } from './errors.ts';
export type { GetItemOptions } from './get-item.ts';
export { getItem } from './get-item.ts';
export { disableProvider, Provider, type ProviderEntry, provider, service, type Wanted } from './provider.ts';

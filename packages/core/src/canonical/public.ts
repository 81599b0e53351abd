export { UrlCanonicalizer } from './canonicalizer.ts';
export type { UrlProcessor } from './processors.ts';
export type { UrlRule } from './rule.ts';

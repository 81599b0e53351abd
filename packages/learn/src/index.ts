export { learnSiteWith, navigationOf } from './learn-site.ts';
export { probabilityOf, type ReadGeneric } from './locating/generic-items.ts';
export * from './public.ts';
export { repairWith } from './repair.ts';

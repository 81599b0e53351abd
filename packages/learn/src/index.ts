export type { Example, ExampleValue } from './examples.ts';
export { type LearnOptions, learn } from './learn.ts';
export { learnSiteWith, navigationOf, type SiteSample } from './learn-site.ts';
export { probabilityOf, type ReadGeneric } from './locating/generic-items.ts';
export { type Repaired, type RepairOptions, repairWith } from './repair.ts';
export type { FieldRepair } from './repairing/repairer.ts';
export type { Learned, LearnedField, MissedValue } from './result.ts';

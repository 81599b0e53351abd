export type { Example, ExampleValue } from './examples.ts';
export { type LearnOptions, learn } from './learn.ts';
export type { SiteSample } from './learn-site.ts';
export type { Repaired, RepairOptions } from './repair.ts';
export type { FieldRepair } from './repairing/repairer.ts';
export type { Learned, LearnedField, MissedValue } from './result.ts';

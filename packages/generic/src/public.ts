export * from './content.ts';
export type { Entity } from './structured-data/entity.ts';
export { StructuredData } from './structured-data/structured-data.ts';

export { checkOutput, exportItems } from './export/file.ts';
export * from './job.ts';
export { type JobOptions, openLocalJob } from './sqlite/job.ts';
export { readLocalJob } from './sqlite/reader.ts';

export { checkOutput, exportItems } from './export/file.ts';
export { type Format, formatted } from './export/formats.ts';
export { failureRecords } from './export/records.ts';
export { HostGates } from './hosts/gates.ts';
export * from './job.ts';
export { deleteJob, type JobAddress, openJob, readJob } from './open.ts';
export { openLocalJob } from './sqlite/job.ts';
export { readLocalJob } from './sqlite/reader.ts';
export { systemReason } from './system-reason.ts';

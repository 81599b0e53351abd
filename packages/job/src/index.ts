export { deleteJob, type JobAddress, openJob, readJob } from './address/open.ts';
export { type FieldCoverage, type PageCoverage, readCoverage } from './health/coverage.ts';
export {
  type Ending,
  FIELD_LISTS,
  type FieldList,
  MARKS,
  type Mark,
  PAGES,
  patternName,
  SAMPLE_SIZE,
  SAMPLES,
} from './health/format.ts';
export { fieldOf, type Health, type Rate, rateOf, readHealth, share } from './health/health.ts';
export { type AttemptKind, Clock, readTimeline, type Stretch } from './health/timeline.ts';
export { HostGates } from './hosts/gates.ts';
export { toHttpRequest } from './http-request.ts';
export * from './job.ts';
export * from './remote/index.ts';
export { openLocalJob } from './sqlite/job.ts';
export { readLocalJob } from './sqlite/reader.ts';

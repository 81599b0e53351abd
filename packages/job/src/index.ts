export { type JobAddress, openJobToCrawl, readJob, removeJob } from './address/open.ts';
export { baselineAt, keepBaseline, keptBaseline, readBaseline } from './health/baseline.ts';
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
  withoutHealth,
} from './health/format.ts';
export { fieldOf, type Health, type Rate, rateOf, readHealth, share } from './health/health.ts';
export { INCIDENTS, type Incident, incidentsIn, noteIncident } from './health/incidents.ts';
export { LEARNING, readLearned } from './health/learned-rules.ts';
export { type AttemptKind, Clock, readTimeline, type Stretch } from './health/timeline.ts';
export { HostGates } from './hosts/gates.ts';
export { toHttpRequest, toRequestFailure } from './http-request.ts';
export * from './job.ts';
export * from './remote/index.ts';
export { openLocalJob } from './sqlite/job.ts';
export { readLocalJob } from './sqlite/reader.ts';

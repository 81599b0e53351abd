export type { Progress, WorkerStatus } from '@crawlee-poet/job';
export type { DiffOptions, DiffSummary, ItemChange } from './diff/diff.ts';
export type { Format as OutputFormat } from './files/formats.ts';
export {
  deleteJob,
  type ExportOptions,
  type FailedRequest,
  type JobHandle,
  type JobStatus,
  type OpenJobOptions,
  openJob,
  type ReportOptions,
} from './handle/open-job.ts';
export type { Output, OutputItem, OutputSource } from './output.ts';

export { type Comparison, compare } from './comparison/compare.ts';
export { describeFinding, type FindingText, verdict } from './comparison/wording.ts';
export { checkOutput, exportItems } from './files/file.ts';
export { type Format, formatted } from './files/formats.ts';
export { checkReportName } from './handle/open-job.ts';
export * from './public.ts';
export { readReportData } from './report/data.ts';
export { sessionEvents } from './report/session-events.ts';

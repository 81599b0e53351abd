export { type Comparison, compare } from './comparison/compare.ts';
export { describeFinding, type FindingText, verdict } from './comparison/wording.ts';
export { checkOutput, exportItems, exportText } from './files/file.ts';
export { type Format, formatted } from './files/formats.ts';
export { failureRecords } from './files/records.ts';
export { readReportData } from './report/data.ts';
export { reportPage } from './report/page.ts';
export { sessionEvents } from './report/session-events.ts';

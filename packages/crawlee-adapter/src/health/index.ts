export { type FieldCoverage, type PageCoverage, readCoverage } from './coverage.ts';
export { readLearned } from './learned.ts';
export { readTimeline, type Stretch, type TryKind } from './timeline.ts';

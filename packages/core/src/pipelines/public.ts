export { AutomaticExtractionPipeline } from './automatic-extraction.ts';
export { KeepEmptyPipeline } from './keep-empty.ts';
export { DropLowProbabilityItemPipeline } from './low-probability.ts';

export { type DownloadContext, type DownloadStep, RequestDeclined } from './step.ts';

export { type DownloadContext, type DownloadStep, RequestDeclined } from './http/step.ts';

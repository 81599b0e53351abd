export type { Download } from './http/step.ts';
export { type DownloadContext, type DownloadStep, RequestDeclined } from './http/step.ts';

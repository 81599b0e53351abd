export { requestListProcessor, requestProcessor } from './links.ts';

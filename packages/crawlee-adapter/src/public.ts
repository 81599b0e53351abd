export { callbackFor, type InjectOptions, inject } from './inject.ts';

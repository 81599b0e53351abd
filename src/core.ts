// `crawlee-poet/core`: all that a library of page objects needs. It loads no Crawlee.
export * from '../packages/core/src/public.ts';
export * from '../packages/generic/src/public.ts';
export * from '../packages/injector/src/public.ts';

import './schemes.ts';

export * from '../packages/crawlee-adapter/src/public.ts';
export * from '../packages/download/src/public.ts';
export * from '../packages/engine/src/public.ts';
export * from '../packages/outputs/src/public.ts';
export * from '../packages/spiders/src/public.ts';
export * from './core.ts';

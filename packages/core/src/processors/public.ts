export * from './markup.ts';
export * from './numbers.ts';

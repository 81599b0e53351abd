export * from './crawl.ts';
export * from './docs.ts';
export * from './install.ts';
export * from './poet.ts';
export * from './program.ts';
export * from './redis.ts';
export * from './server.ts';

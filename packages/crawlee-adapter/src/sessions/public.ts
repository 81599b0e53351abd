export { LocationSessionConfig, SessionConfig, type SessionInit } from './config.ts';
export type { SessionLocation, SessionParams } from './options.ts';
export { sessionConfig } from './registry.ts';
export { getRequestLocation, getRequestSession, isSessionInitRequest } from './request-facts.ts';

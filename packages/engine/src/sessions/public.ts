export type { SessionLocation, SessionParams } from '../settings/session-options.ts';
export { LocationSessionConfig, SessionConfig, type SessionInit } from './config.ts';
export { LoginRefused, LoginSessionConfig } from './login.ts';
export { sessionConfig } from './registry.ts';
export { getRequestLocation, getRequestSession, isSessionInitRequest } from './request-session.ts';

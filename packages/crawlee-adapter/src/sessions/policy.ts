import type { QueuedRequest } from '@crawlee-poet/job';
import type { Settings } from '../settings/settings.ts';

/** The `session` option of a request. */
export type SessionOption = boolean;

/** Decides, as a request is queued, whether it has a session and from which pool. */
export class SessionPolicy {
  constructor(readonly settings: Settings) {}

  assign(_request: QueuedRequest, _option: SessionOption | undefined): QueuedRequest['session'] {
    return undefined;
  }
}

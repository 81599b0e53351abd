import { CloseCrawl } from '@crawlee-poet/core';
import { type PackedError, packError, unpackError } from '@crawlee-poet/job';
import type { Stop } from '../runner/driver.ts';
import type { SetupOptions } from '../setup/setup.ts';

/** All that a worker needs to set the spider up as its pool did. */
export interface Assignment extends Pick<SetupOptions, 'urls' | 'args' | 'settings' | 'settingsSource'> {
  /** The spider's file, or a built-in spider's name. */
  spider: string;
  className: string;
  config: string | boolean;
  /** Files to import before the spider's. */
  imports: string[];
  /** The process id of the pool. */
  parent: number;
}

/** What a worker is told when it has loaded the spider. */
export interface Welcome {
  job: string;
  /** How often it must send a heartbeat. */
  beatMs: number;
}

export interface PackedStop {
  reason: string;
  error?: PackedError;
  isCloseCrawl?: boolean;
}

export function packStop({ reason, error }: Stop): PackedStop {
  return {
    reason,
    error: error === undefined ? undefined : packError(error),
    isCloseCrawl: error instanceof CloseCrawl,
  };
}

export function unpackStop({ reason, error, isCloseCrawl }: PackedStop): Stop {
  if (!error) return { reason };
  const { message, stack } = error;
  return {
    reason,
    error: isCloseCrawl ? Object.assign(new CloseCrawl(reason, message), { stack }) : unpackError(error),
  };
}

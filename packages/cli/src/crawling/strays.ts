import { describe } from '../terminal/errors.ts';
import { warning } from '../terminal/messages.ts';
import type { Interruption } from './interruption.ts';

const LOGGED = 3;

/** Catches the errors of user code that no request is waiting for, which would otherwise end the process on the spot. */
export class Strays {
  /** Promises that were rejected with nothing awaiting them. They harm no request, so the crawl goes on. */
  rejections = 0;
  /** The first exception from a timer or an event listener. State may be broken after it, so it closes the crawl. */
  thrown: { error: unknown } | undefined;

  constructor(interruption: Interruption, log: (message: string) => void) {
    process.on('unhandledRejection', (error) => {
      // Stopping aborts the requests in progress, and that rejects any which were left unawaited.
      if (interruption.signal.aborted) return;
      if (++this.rejections <= LOGGED)
        log(warning(`A promise was rejected, and nothing awaited it: ${describe(error)}`));
    });
    process.on('uncaughtException', (error) => {
      this.thrown ??= { error };
      interruption.stop();
    });
  }
}

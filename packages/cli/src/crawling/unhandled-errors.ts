import { describeError } from '@crawlee-poet/core';
import { report } from '../terminal/errors.ts';
import { warning } from '../terminal/messages.ts';
import type { Interruption } from './interruption.ts';

const LOGGED = 3;

/** Catches the errors of user code that no request is waiting for, which would otherwise end the process on the spot. */
export class UnhandledErrors {
  /** The number of unhandled rejections. They affect no request, so the crawl goes on. */
  rejections = 0;
  /** Whether a timer or an event listener threw. State may be broken after that, so it closes the crawl. */
  hasThrown = false;

  constructor(
    interruption: Interruption,
    private readonly log: (message: string) => void,
  ) {
    process.on('unhandledRejection', (error) => {
      // Stopping aborts the requests in progress, and that rejects any which were left unawaited.
      if (!interruption.signal.aborted) this.noteRejection(describeError(error));
    });
    process.on('uncaughtException', (error) => {
      if (this.hasThrown) return;
      this.hasThrown = true;
      report(error);
      interruption.stop(1);
    });
  }

  noteRejection(description: string): void {
    if (++this.rejections <= LOGGED)
      this.log(warning(`A promise was rejected, and nothing awaited it: ${description}`));
  }
}

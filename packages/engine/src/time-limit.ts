import { setMaxListeners } from 'node:events';
import { HandlerTimeout } from './errors.ts';

/** Gives some work the time of the setting `handlerTimeout`, and a signal that tells it when it is no longer wanted. */
export class TimeLimit {
  readonly #controller = new AbortController();
  readonly signal: AbortSignal = this.#controller.signal;
  #reject: ((reason: unknown) => void) | undefined;

  /** `subject` begins the error's message: "The request". */
  constructor(
    private readonly seconds: number,
    private readonly subject: string,
  ) {
    // A page may have any number of extra requests waiting on this one signal.
    setMaxListeners(0, this.signal);
  }

  /** Rejects at once on a time-out or an abort, even if the work ignores the signal. Any error aborts the signal. */
  async run<T>(work: () => Promise<T>): Promise<T> {
    const timer = setTimeout(() => {
      this.abort(
        new HandlerTimeout(`${this.subject} was not done after ${this.seconds} s (the setting "handlerTimeout").`),
      );
    }, this.seconds * 1000);
    try {
      return await new Promise<T>((resolve, reject) => {
        this.#reject = reject;
        work().then(resolve, reject);
      });
    } catch (error) {
      this.#controller.abort(error);
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  abort(reason: unknown): void {
    this.#reject?.(reason);
    this.#controller.abort(reason);
  }
}

import { onStdoutClosed } from '../terminal/stdout.ts';

/** `npx` and `npm run` pass a terminal's Ctrl-C on, so one key press can arrive twice. */
const ECHO_MS = 500;

/** Turns Ctrl-C, SIGTERM and a closed pipe into one signal that stops the crawl in good order. */
export class Interruption {
  isByClosedPipe = false;
  readonly #controller = new AbortController();
  readonly signal: AbortSignal = this.#controller.signal;
  #firstAt: number | undefined;

  constructor(private readonly log: (message: string) => void) {}

  /** Until this is called there is nothing to keep, and a signal ends the process as usual. */
  listen(): void {
    for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => this.#onSignal());
    onStdoutClosed(() => {
      this.isByClosedPipe = !this.signal.aborted;
      this.#controller.abort();
    });
  }

  #onSignal(): void {
    // The job is whole at every moment, so leaving at once loses nothing.
    if (this.#firstAt && Date.now() - this.#firstAt > ECHO_MS) process.exit(130);
    if (this.#firstAt) return;
    this.#firstAt = Date.now();
    this.log('Stopping. Press Ctrl-C again to leave at once.');
    this.#controller.abort();
  }
}

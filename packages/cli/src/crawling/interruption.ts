import { onStdoutClosed } from '../terminal/stdout.ts';

/** `npx` and `npm run` pass a terminal's Ctrl-C on, so one key press can arrive twice. */
const ECHO_MS = 500;
/** How long a stop may take, with its export and the user's tear-down. Docker sends SIGKILL after 10 s. */
const DEADLINE_MS = 8000;
const PARENT_CHECK_MS = 250;

/** Turns Ctrl-C, SIGTERM and a closed pipe into one signal that stops the crawl cleanly. */
export class Interruption {
  isByClosedPipe = false;
  /** Whether the process is being ended without waiting for the crawl. */
  isForced = false;
  readonly #controller = new AbortController();
  readonly signal: AbortSignal = this.#controller.signal;
  readonly #parent = process.ppid;
  #firstAt: number | undefined;

  constructor(private readonly log: (message: string) => void) {}

  /** Until this is called there is nothing to keep, and a signal ends the process as usual. */
  listen(): void {
    for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => this.#onSignal());
    onStdoutClosed(() => {
      this.isByClosedPipe = !this.signal.aborted;
      this.#controller.abort();
    });
    if (isForegroundOfNpm()) this.#watchParent();
  }

  /** Stops the crawl, and ends the process with this code if that takes too long. */
  stop(code: number): void {
    setTimeout(() => this.#force(code), DEADLINE_MS);
    this.#controller.abort();
  }

  /** The job is whole at every moment, so leaving at once loses nothing. */
  #force(code: number): never {
    this.isForced = true;
    process.exit(code);
  }

  #onSignal(): void {
    if (this.#firstAt && Date.now() - this.#firstAt > ECHO_MS) this.#force(130);
    if (this.#firstAt) return;
    this.#firstAt = Date.now();
    this.log('Stopping. Ctrl-C again leaves at once.');
    this.stop(130);
  }

  /** npm passes SIGTERM to the shell that it put in between. Where that is dash, it dies and passes nothing on. */
  #watchParent(): void {
    const timer = setInterval(() => {
      if (process.ppid === this.#parent) return;
      clearInterval(timer);
      if (!this.#firstAt) this.#onSignal();
    }, PARENT_CHECK_MS).unref();
  }
}

function isForegroundOfNpm(): boolean {
  return /(^|&& *)["']?(crawlee-)?poet\b(?!.*&\s*$)/.test(process.env.npm_lifecycle_script ?? '');
}

import { messageOf } from '@crawlee-poet/core';

/** An error whose `code` is the cause under which a crawl counts it. */
export function browserFault(code: string, message: string): Error {
  return Object.assign(new Error(message), { code });
}

/** Playwright's message, without the name of the call before it and the log after it. */
export function reasonOf(error: unknown): string {
  return (messageOf(error).split('\n', 1)[0] as string).replace(/^\w+\.\w+: (Error: )?/, '');
}

export function isTimeout(error: unknown): boolean {
  return error instanceof Error && error.name === 'TimeoutError';
}

/** Gives up on work that takes no signal. The work goes on until its page is closed. */
export function abortable<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    signal.addEventListener('abort', abort);
    if (signal.aborted) abort();
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

/** Bounds a call that Playwright does not, and that would never end on a page whose script is in a loop. */
export function answeredWithin<T>(seconds: number, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const giveUp = () => reject(browserFault('ETIMEDOUT', `the page did not respond within ${seconds} s`));
    const timer = setTimeout(giveUp, seconds * 1000).unref();
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

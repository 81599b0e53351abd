/**
 * Runs some work at an interval, never twice at once. The function that it returns stops that, and waits for the last
 * run. Errors are ignored: the work reads or writes the job, and the crawl's own next call reports a job that fails.
 */
export function repeat(everyMs: number, work: () => Promise<unknown>): () => Promise<void> {
  let running: Promise<void> | undefined;
  const clear = () => {
    running = undefined;
  };
  const timer = setInterval(() => {
    running ??= work().then(clear, clear);
  }, everyMs).unref();
  return async () => {
    clearInterval(timer);
    await running;
  };
}

// A field may be sync or async, and may throw. These keep a sync one sync, and keep what it threw for the next read.

export type Result = { value: unknown } | { error: unknown };

export function andThen(value: unknown, next: (value: unknown) => unknown): unknown {
  return value instanceof Promise ? value.then(next) : next(value);
}

export function attempt(run: () => unknown): Result {
  try {
    return { value: run() };
  } catch (error) {
    return { error };
  }
}

export function unwrap(result: Result): unknown {
  if ('error' in result) throw result.error;
  return result.value;
}

/** Another field may fail first, and then nothing waits for this one. */
export function quiet<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}

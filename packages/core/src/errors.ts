/**
 * A mistake in how the library is used, which trying again cannot fix: a bad pattern, a missing provider, an
 * unknown setting. Its message says what to do, so the command line prints it without a stack trace.
 */
export class UsageError extends Error {
  override name = 'UsageError';
}

/** The message of anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Reports through Node's warning channel, which users can listen to or silence. */
export function warn(message: string): void {
  process.emitWarning(message, 'PoetWarning');
}

/** Gives our warnings to a function, in place of Node's own printing. Other warnings are printed as before. */
export function takeWarnings(take: (message: string) => void): void {
  const others = process.listeners('warning');
  process.removeAllListeners('warning').on('warning', (event) => {
    if (event.name === 'PoetWarning') take(event.message);
    else for (const listener of others) listener(event);
  });
}

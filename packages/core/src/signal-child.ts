import type { ChildProcess } from 'node:child_process';

/**
 * Signals a child, and tells whether it was there to get it. Use this and never `child.kill()`: until the `error` event
 * of a child that could not be started, Node passes the system an unset process id, which is often 0, the whole group.
 */
export function signalChild(child: ChildProcess, signal: NodeJS.Signals): boolean {
  return child.pid !== undefined && child.kill(signal);
}

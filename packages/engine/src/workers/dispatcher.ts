import type { Lease, Outcome } from '@crawlee-poet/job';
import type { Loss, WorkerProcess } from './worker-process.ts';

/** A single lost worker is usually chance, and running all its requests one at a time would be slow. */
const LOSSES_UNTIL_SUSPECT = 2;

/**
 * Chooses a worker for each request. A request that was in several lost workers is a suspect, and gets a worker to
 * itself. So a request that kills workers fails, and those that ran concurrently with it do not.
 */
export class Dispatcher {
  /** Leases that have no worker yet. */
  readonly held: Lease[] = [];
  /** By the request's key. */
  readonly #losses = new Map<string, number>();
  readonly #withSuspect = new Set<WorkerProcess>();

  constructor(private readonly concurrency: number) {}

  /** Hands out the leases that can be. Returns whether a worker has room for another. */
  dispatch(children: Iterable<WorkerProcess>): boolean {
    const ready = [...children].filter((child) => child.isReady);
    for (const lease of this.held.splice(0)) {
      const isSuspect = this.#isSuspect(lease);
      const child = isSuspect ? this.#byLoad(ready).find(({ served }) => !served.load) : this.#withRoom(ready);
      if (!child) this.held.push(lease);
      else if (isSuspect) this.#withSuspect.add(child);
      child?.served.grant(lease);
    }
    return !!this.#withRoom(ready);
  }

  committed(child: WorkerProcess, { request }: Lease, outcome: Outcome): void {
    if (!child.served.load) this.#withSuspect.delete(child);
    if (outcome.kind !== 'released') this.#losses.delete(request.key);
  }

  /** What becomes of a lease whose worker is gone. Undefined if it is held for another worker. */
  outcomeOf(lease: Lease, loss: Loss | undefined): Outcome | undefined {
    const { key } = lease.request;
    if (!loss) return { kind: 'released' };
    if (lease.fault) {
      this.#losses.delete(key);
      return {
        kind: 'failed',
        fault: { ...lease.fault, handlerError: lease.request.onFailure && `Its worker ${loss.description}.` },
      };
    }
    if (!this.#isSuspect(lease)) {
      this.#losses.set(key, (this.#losses.get(key) ?? 0) + 1);
      return { kind: 'released' };
    }
    const message = `${LOSSES_UNTIL_SUSPECT + 1} workers were lost with this request. The last had no other, and ${loss.description}.`;
    const fault = { cause: loss.cause, message };
    if (lease.request.onFailure) {
      // One more worker gets it, still by itself, to run only the `onFailure` handler.
      this.held.push(Object.assign(lease, { fault }));
      return undefined;
    }
    this.#losses.delete(key);
    return { kind: 'failed', fault };
  }

  forget(child: WorkerProcess): void {
    this.#withSuspect.delete(child);
  }

  #isSuspect({ request }: Lease): boolean {
    return (this.#losses.get(request.key) ?? 0) >= LOSSES_UNTIL_SUSPECT;
  }

  #byLoad(ready: WorkerProcess[]): WorkerProcess[] {
    return ready.filter((child) => !this.#withSuspect.has(child)).sort((a, b) => a.served.load - b.served.load);
  }

  /** While a suspect waits, the least busy worker gets no new requests, so that it becomes free. */
  #withRoom(ready: WorkerProcess[]): WorkerProcess | undefined {
    const mustSpareOne = !this.#withSuspect.size && this.held.some((lease) => this.#isSuspect(lease));
    const child = this.#byLoad(ready)[mustSpareOne ? 1 : 0];
    return child && child.served.load < this.concurrency ? child : undefined;
  }
}

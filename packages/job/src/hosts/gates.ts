import type { Limits, Pace } from '../job.ts';

interface Gate {
  inside: number;
  delayMs: number;
  lastEntry: number;
  heldUntil: number;
  waiting: Set<() => void>;
  timer?: NodeJS.Timeout;
}

/**
 * Keeps each host's concurrency, delay and pause. A turn lasts for one HTTP exchange, never for a whole request, so a
 * page that makes extra requests holds nothing while it waits for them.
 */
export class HostGates {
  readonly #gates = new Map<string, Gate>();

  constructor(private readonly limits: Pick<Limits, 'perHost' | 'delayMs'>) {}

  delayOf(host: string): number {
    return this.#gates.get(host)?.delayMs ?? this.limits.delayMs;
  }

  /** The earliest time at which the host may be sent a request. */
  opensAt(host: string): number {
    const gate = this.#gates.get(host);
    return gate ? Math.max(gate.heldUntil, gate.lastEntry + gate.delayMs) : 0;
  }

  pace(host: string, { delayMs, holdMs }: Pace): void {
    const gate = this.#gate(host);
    if (delayMs !== undefined) gate.delayMs = Math.max(delayMs, this.limits.delayMs);
    if (holdMs !== undefined) gate.heldUntil = Math.max(gate.heldUntil, Date.now() + holdMs);
    this.#admit(host, gate);
  }

  enter(host: string, signal: AbortSignal): Promise<() => void> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const gate = this.#gate(host);
      let isInside = false;
      const leave = () => {
        if (!isInside) return;
        isInside = false;
        gate.inside--;
        this.#admit(host, gate);
      };
      const giveUp = () => {
        gate.waiting.delete(turn);
        reject(signal.reason);
        this.#admit(host, gate);
      };
      const turn = () => {
        isInside = true;
        signal.removeEventListener('abort', giveUp);
        resolve(leave);
      };
      gate.waiting.add(turn);
      this.#admit(host, gate);
      if (!isInside) signal.addEventListener('abort', giveUp, { once: true });
    });
  }

  #gate(host: string): Gate {
    const gate = this.#gates.get(host) ?? {
      inside: 0,
      delayMs: this.limits.delayMs,
      lastEntry: 0,
      heldUntil: 0,
      waiting: new Set(),
    };
    this.#gates.set(host, gate);
    return gate;
  }

  #admit(host: string, gate: Gate): void {
    clearTimeout(gate.timer);
    for (const turn of gate.waiting) {
      if (gate.inside >= this.limits.perHost) return;
      const wait = this.opensAt(host) - Date.now();
      if (wait > 0) {
        gate.timer = setTimeout(() => this.#admit(host, gate), Math.min(wait, 2 ** 30));
        return;
      }
      gate.waiting.delete(turn);
      gate.inside++;
      gate.lastEntry = Date.now();
      turn();
    }
    if (!gate.inside && !gate.delayMs && gate.heldUntil <= Date.now()) this.#gates.delete(host);
  }
}

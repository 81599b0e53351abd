import TinyQueue from 'tinyqueue';
import type { Limits } from '../job.ts';
import type { HostGates } from './gates.ts';

export type Waiting = [id: number, priority: number];

interface Host {
  name: string;
  /** The best of its stored requests, best first. */
  head: Waiting[];
  /** Whether the store has more than `head` and the leases. */
  hasMore: boolean;
  /** Requests whose back-off is over. They go before new ones. */
  retries: Waiting[];
  leased: Set<number>;
  lastLease: number;
  /** Its entry in the heap of ready hosts. Older entries for this host are stale. */
  ticket?: Ticket;
  wakesAt?: number;
}

interface Ticket {
  host: Host;
  priority: number;
  /** How many of the host's requests were in progress. */
  load: number;
  turn: number;
}

const HEAD_SIZE = 64;

/**
 * Chooses the next request: the highest priority among the hosts that are free, then the host with the fewest requests
 * in progress, so that slow hosts do not gather all the slots, then each in turn. It holds only the head of each
 * host's queue, so memory does not grow with the number of waiting requests.
 */
export class Scheduler {
  readonly #hosts = new Map<string, Host>();
  #ready = new TinyQueue<Ticket>([], byRank);
  readonly #alarms = new TinyQueue<{ at: number; ring: () => void }>([], (a, b) => a.at - b.at);
  /** Hosts that have requests which only `maxRequests` holds back. */
  readonly #parked = new Set<Host>();
  #timer: NodeJS.Timeout | undefined;
  /**
   * Hosts to review before the next choice. The review waits, because all of a commit's changes must be applied before
   * the store is read.
   */
  readonly #changed = new Set<Host>();
  #turn = 0;

  constructor(
    private readonly limits: Limits,
    private readonly gates: HostGates,
    private readonly readHead: (host: string, count: number) => Waiting[],
    private readonly onWake: () => void,
    /** How many distinct requests have been tried. */
    private started: number,
  ) {}

  get isAtLimit(): boolean {
    return this.started >= this.limits.maxRequests;
  }

  /** Notes a host that has requests in the store. */
  restore(name: string): void {
    const host = this.#host(name);
    host.hasMore = true;
    this.#changed.add(host);
  }

  /** Notes a request that has just been stored. */
  add(name: string, waiting: Waiting): void {
    const host = this.#host(name);
    const { head } = host;
    let index = head.length;
    while (index > 0 && goesBefore(waiting, head[index - 1] as Waiting)) index--;
    if (index < head.length || !host.hasMore) head.splice(index, 0, waiting);
    if (head.length > HEAD_SIZE) {
      head.pop();
      host.hasMore = true;
    }
    if (index === 0) this.#changed.add(host);
  }

  addRetry(name: string, waiting: Waiting, at: number): void {
    this.#at(at, () => {
      const host = this.#host(name);
      host.retries.push(waiting);
      this.#changed.add(host);
    });
  }

  take(): { id: number; isFirstAttempt: boolean } | undefined {
    for (const host of this.#changed) {
      // Deleted one at a time, because a review can add its host again.
      this.#changed.delete(host);
      this.#review(host);
    }
    if (this.#ready.length > 2 * this.#hosts.size + HEAD_SIZE) this.#dropStaleTickets();
    for (let ticket = this.#ready.pop(); ticket; ticket = this.#ready.pop()) {
      const { host } = ticket;
      if (host.ticket !== ticket) continue;
      host.ticket = undefined;
      // A pause or the limit may have come since the ticket was issued.
      const next = this.#next(host);
      if (!next) continue;
      const isFirstAttempt = next !== host.retries[0];
      (isFirstAttempt ? host.head : host.retries).shift();
      if (isFirstAttempt) this.started++;
      host.leased.add(next[0]);
      host.lastLease = Date.now();
      this.#changed.add(host);
      return { id: next[0], isFirstAttempt };
    }
    return undefined;
  }

  /** Ends a lease. With `uncount`, the request no longer counts as tried. */
  finish(name: string, id: number, uncount: boolean): void {
    const host = this.#host(name);
    host.leased.delete(id);
    if (uncount) this.started--;
    const parked = uncount ? [...this.#parked] : [];
    if (uncount) this.#parked.clear();
    for (const one of [host, ...parked]) this.#changed.add(one);
  }

  close(): void {
    clearTimeout(this.#timer);
  }

  #host(name: string): Host {
    const host = this.#hosts.get(name) ?? {
      name,
      head: [],
      hasMore: false,
      retries: [],
      leased: new Set(),
      lastLease: 0,
    };
    this.#hosts.set(name, host);
    return host;
  }

  #review(host: Host): void {
    const next = this.#next(host);
    if (!next) host.ticket = undefined;
    else if (host.ticket?.priority !== next[1] || host.ticket.load !== host.leased.size) {
      host.ticket = { host, priority: next[1], load: host.leased.size, turn: this.#turn++ };
      this.#ready.push(host.ticket);
    }
  }

  #dropStaleTickets(): void {
    this.#ready = new TinyQueue(
      this.#ready.data.filter((ticket) => ticket.host.ticket === ticket),
      byRank,
    );
  }

  /** What the host can hand out now. If it has to wait, this arranges for it to be reviewed. */
  #next(host: Host): Waiting | undefined {
    if (host.leased.size >= this.limits.perHost) return undefined;
    if (!host.head.length && host.hasMore) this.#refill(host);
    const next = host.retries[0] ?? (this.isAtLimit ? undefined : host.head[0]);
    if (!next) {
      if (host.head.length) this.#parked.add(host);
      else if (!host.leased.size && host.wakesAt === undefined) this.#hosts.delete(host.name);
      return undefined;
    }
    // Leases are spaced as the requests will be, so a slow host's requests do not sit in the crawl's slots.
    const at = Math.max(this.gates.opensAt(host.name), host.lastLease + this.gates.delayOf(host.name));
    if (at <= Date.now()) return next;
    if (host.wakesAt === undefined || at < host.wakesAt) {
      host.wakesAt = at;
      this.#at(at, () => {
        if (host.wakesAt !== at) return;
        host.wakesAt = undefined;
        this.#changed.add(host);
      });
    }
    return undefined;
  }

  #refill(host: Host): void {
    const count = HEAD_SIZE + host.leased.size;
    const rows = this.readHead(host.name, count);
    host.head = rows.filter(([id]) => !host.leased.has(id));
    host.hasMore = rows.length === count;
  }

  #at(at: number, ring: () => void): void {
    if (at <= Date.now()) {
      ring();
      return;
    }
    this.#alarms.push({ at, ring });
    if (this.#alarms.peek()?.ring === ring) this.#arm();
  }

  #arm(): void {
    clearTimeout(this.#timer);
    const next = this.#alarms.peek();
    if (!next) return;
    this.#timer = setTimeout(
      () => {
        while ((this.#alarms.peek()?.at ?? Infinity) <= Date.now()) this.#alarms.pop()?.ring();
        this.#arm();
        this.onWake();
      },
      Math.min(next.at - Date.now(), 2 ** 30),
    );
  }
}

function byRank(a: Ticket, b: Ticket): number {
  return b.priority - a.priority || a.load - b.load || a.turn - b.turn;
}

function goesBefore([id, priority]: Waiting, [otherId, otherPriority]: Waiting): boolean {
  return priority > otherPriority || (priority === otherPriority && id < otherId);
}

import type { Job } from '@crawlee-poet/job';

/** `browser`: the plain download is skipped. `plain`: rendering has given no more than the download. */
export type Way = 'browser' | 'plain';

/** Stored in jobs, as the state `render/1/<host>`. */
interface SiteRecord {
  /** Whether the browser has given more on any page of the site. */
  needsBrowser: boolean;
  /** By handler, since many sites build their listings with scripts and their detail pages without. */
  ways: [handler: string, way: Way][];
}

const STATE = 'render/1/';
/** How many pages in a row must agree before a way is chosen. */
const EVIDENCE = 3;
/** One page in this many is tried both ways, in case the site has changed. */
const CHECK_EVERY = 20;

/** What a job has learned about one site. Workers may overwrite each other's records, which only costs more trials. */
export class SiteMemory {
  needsBrowser = false;
  #ways = new Map<string, Way>();
  /** By handler: the pages in a row on which the browser gave more, or, if negative, did not. */
  readonly #streaks = new Map<string, number>();
  readonly #uses = new Map<string, number>();

  private constructor(
    private readonly job: Job,
    private readonly host: string,
  ) {}

  static async open(job: Job, host: string): Promise<SiteMemory> {
    const memory = new SiteMemory(job, host);
    await memory.#load();
    return memory;
  }

  wayFor(handler: string): Way | undefined {
    return this.#ways.get(handler);
  }

  /** Counts one use of a handler's way, and tells whether this page should test it. */
  isCheckDue(handler: string): boolean {
    const uses = (this.#uses.get(handler) ?? 0) + 1;
    this.#uses.set(handler, uses);
    return uses % CHECK_EVERY === 0;
  }

  /** Notes a page that was not tried in the browser, because its download was enough. */
  notePlainPage(handler: string): void {
    if ((this.#streaks.get(handler) ?? 0) > 0) this.#streaks.delete(handler);
  }

  /** Notes a page that was tried both ways. One that contradicts the handler's way ends it. */
  async noteTrial(handler: string, hasHelped: boolean): Promise<void> {
    const [sign, shown] = hasHelped ? ([1, 'browser'] as const) : ([-1, 'plain'] as const);
    const streak = Math.max(0, sign * (this.#streaks.get(handler) ?? 0)) + 1;
    this.#streaks.set(handler, sign * streak);
    const way = streak >= EVIDENCE || this.wayFor(handler) === shown ? shown : undefined;
    if (way === this.wayFor(handler) && (this.needsBrowser || !hasHelped)) return;
    if (way) this.#ways.set(handler, way);
    else this.#ways.delete(handler);
    this.needsBrowser ||= hasHelped;
    const record: SiteRecord = { needsBrowser: this.needsBrowser, ways: [...this.#ways] };
    await this.job.setState(STATE + this.host, record);
  }

  async #load(): Promise<void> {
    const record = await this.job.getState<SiteRecord>(STATE + this.host);
    this.needsBrowser = !!record?.needsBrowser;
    this.#ways = new Map(record?.ways);
  }
}

import { randomBytes } from 'node:crypto';
import type { Job, Outcome } from '@crawlee-poet/job';
import { getDomain } from 'tldts';
import { Cookie, type CookieJar, type SerializedCookie } from 'tough-cookie';

/** The state that takes a new value with each commit of cookies. */
const REVISION = 'cookies-revision';
const PREFIX = 'cookies/';
/**
 * A jar up to this size is read whole, so that logins which span sites work. Of a larger one, only the request's site
 * is read.
 */
const SMALL_JAR = 200;

/**
 * Part of the job's format. Each cookie is a state of its own, so that no worker's change undoes another's:
 * `cookies/<site>/["<domain>","<path>","<name>"]`.
 */
interface Stored {
  /** Later than every change to this cookie that its writer knew of, whatever the machines' clocks say. */
  at: number;
  /** Absent once it is removed. */
  cookie?: SerializedCookie;
}

type CookieId = [domain: string, path: string, name: string];

/** The synchronous use of tough-cookie's store in memory. All of a jar's changes go through these two. */
interface Store {
  putCookie(cookie: Cookie, done?: unknown): unknown;
  removeCookie(...args: [...CookieId, done?: unknown]): unknown;
}

/** Keeps a jar in the job, where other workers and later runs find it. Nothing is written until a cookie changes. */
export class JobCookies {
  readonly #store: Store;
  /** The store's original methods. Changes made through them are not recorded for the job. */
  readonly #quietly: Store;
  readonly #known = new Map<string, { at: number; cookie?: Cookie }>();
  readonly #unsaved = new Map<string, Stored>();
  /** The reads that were made at this revision, by their prefix. */
  readonly #reads = new Map<string, Promise<void>>();
  #revision: string | undefined;
  #nextCheck: Promise<void> | undefined;
  #isShared = false;

  constructor(
    private readonly job: Job,
    jar: CookieJar,
  ) {
    const store = jar.store as Store;
    this.#store = store;
    this.#quietly = { putCookie: store.putCookie.bind(store), removeCookie: store.removeCookie.bind(store) };
  }

  /** Fills the jar from the job, and notes its changes from now on. */
  async start({ isShared }: { isShared: boolean }): Promise<void> {
    this.#isShared = isShared;
    await this.#check();
    await this.#readOnce(PREFIX);
    this.#store.putCookie = (cookie, done) => {
      this.#note([cookie.domain ?? '', cookie.path ?? '', cookie.key], cookie);
      return this.#quietly.putCookie(cookie, done);
    };
    this.#store.removeCookie = (domain, path, name, done) => {
      this.#note([domain, path, name], undefined);
      return this.#quietly.removeCookie(domain, path, name, done);
    };
  }

  /** Brings in what other workers have committed, which includes the cookies of the page that led to this URL. */
  async refresh(url: string): Promise<void> {
    if (!this.#isShared) return;
    // Requests that start in the same turn of the event loop share one read of the job.
    this.#nextCheck ??= new Promise(setImmediate).then(() => {
      this.#nextCheck = undefined;
      return this.#check();
    });
    await this.#nextCheck;
    if (this.#reads.has(PREFIX)) await this.#reads.get(PREFIX);
    else await this.#readOnce(this.#known.size < SMALL_JAR ? PREFIX : prefixOf(new URL(url).hostname));
  }

  /** Commits an outcome together with the cookie changes that the job does not have yet. */
  async commitWith<T>(outcome: Outcome, commit: (outcome: Outcome) => Promise<T>): Promise<T> {
    if (!this.#unsaved.size) return commit(outcome);
    const changes = [...this.#unsaved];
    const state = { ...outcome.state, ...Object.fromEntries(changes), [REVISION]: randomBytes(8).toString('hex') };
    const result = await commit({ ...outcome, state });
    for (const [name, stored] of changes) if (this.#unsaved.get(name) === stored) this.#unsaved.delete(name);
    return result;
  }

  #note(id: CookieId, cookie: Cookie | undefined): void {
    const name = prefixOf(id[0]) + JSON.stringify(id);
    const known = this.#known.get(name);
    if (String(known?.cookie) === String(cookie)) return;
    // Each worker drops an expired cookie by itself. Telling the others could undo its renewal.
    if (!cookie && (known?.cookie?.expiryTime() ?? Infinity) <= Date.now()) {
      this.#known.set(name, { at: known?.at ?? 0 });
      return;
    }
    const at = Math.max(Date.now(), (known?.at ?? 0) + 1);
    this.#known.set(name, { at, cookie });
    this.#unsaved.set(name, { at, cookie: cookie?.toJSON() });
  }

  async #check(): Promise<void> {
    const revision = await this.job.getState<string>(REVISION);
    if (revision !== this.#revision) this.#reads.clear();
    this.#revision = revision;
  }

  #readOnce(prefix: string): Promise<void> | undefined {
    if (this.#revision && !this.#reads.has(prefix)) this.#reads.set(prefix, this.#read(prefix));
    return this.#reads.get(prefix);
  }

  async #read(prefix: string): Promise<void> {
    for await (const [name, { at, cookie: json }] of this.job.states<Stored>(prefix)) {
      if (at <= (this.#known.get(name)?.at ?? 0)) continue;
      const cookie = json && Cookie.fromJSON(json);
      this.#known.set(name, { at, cookie });
      this.#unsaved.delete(name);
      if (cookie) this.#quietly.putCookie(cookie);
      else this.#quietly.removeCookie(...(JSON.parse(name.slice(name.indexOf('["'))) as CookieId));
    }
  }
}

function prefixOf(host: string): string {
  return `${PREFIX}${getDomain(host, { allowPrivateDomains: true }) ?? host}/`;
}

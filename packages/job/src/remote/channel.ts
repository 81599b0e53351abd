import { messageOf, parseJson, stringifyJson, UsageError } from '@crawlee-poet/core';
import { JobWriteError } from '../job.ts';

/** In a long turn of the event loop, messages do not wait for its end, so the other side has work meanwhile. */
const BATCH_MS = 10;

/** One end of Node's IPC: a child process, or `process` within one. */
export interface Port {
  send?(message: object, done: (error: Error | null) => void): unknown;
  on(event: 'message', listener: (message: unknown) => void): unknown;
}

/** An error as it goes from one process to another. */
export interface PackedError {
  kind?: keyof typeof KINDS;
  name: string;
  message: string;
  stack?: string;
}

/** A call that wants no answer has no id. Only the last arguments may be undefined, as JSON has no such value. */
type Call = { id?: number; method: string; args: unknown[] };
type Answer = { id: number; value?: unknown; error?: PackedError };
type Methods = Record<string, (...args: never[]) => unknown>;

/** The classes that decide how a crawl ends. */
const KINDS = { usage: UsageError, write: JobWriteError };

/** Calls in both directions between two processes. They arrive in order, those of one turn in one message. */
export class Channel {
  readonly #methods: Methods = {};
  readonly #asked = new Map<number, { resolve(value: never): void; reject(error: Error): void }>();
  #outbox: (Call | Answer)[] = [];
  #sentAt = 0;
  #lastId = 0;
  #isClosed = false;

  constructor(private readonly port: Port) {
    port.on('message', (message) => {
      // User code may send messages of its own, as for a process manager.
      for (const part of parseJson((message as { poet?: string } | null)?.poet ?? '[]')) this.#receive(part);
    });
  }

  /** Adds to what the other side can call. */
  offer(methods: Methods): void {
    Object.assign(this.#methods, methods);
  }

  ask<T = void>(method: string, ...args: unknown[]): Promise<T> {
    return new Promise((resolve, reject) => {
      const id = ++this.#lastId;
      this.#asked.set(id, { resolve, reject });
      this.#post({ id, method, args: withoutTrailingGaps(args) });
    });
  }

  tell(method: string, ...args: unknown[]): void {
    this.#post({ method, args: withoutTrailingGaps(args) });
  }

  /** From now on nothing is heard or sent. */
  close(): void {
    this.#isClosed = true;
  }

  #post(part: Call | Answer): void {
    const isFirst = this.#outbox.push(part) === 1;
    if (performance.now() - this.#sentAt > BATCH_MS) this.#flush();
    else if (isFirst) setImmediate(() => this.#flush());
  }

  #flush(): void {
    const poet = this.#outbox;
    this.#outbox = [];
    if (!poet.length || this.#isClosed) return;
    this.#sentAt = performance.now();
    // Sending fails only when the other process is gone, which its owner hears of anyway.
    this.port.send?.({ poet: stringifyJson(poet) }, () => {});
  }

  #receive(part: Call | Answer): void {
    if (this.#isClosed) return;
    if ('method' in part) {
      void this.#answer(part);
      return;
    }
    const asked = this.#asked.get(part.id);
    this.#asked.delete(part.id);
    if (part.error) asked?.reject(unpackError(part.error));
    else asked?.resolve(part.value as never);
  }

  async #answer({ id, method, args }: Call): Promise<void> {
    try {
      const value = await (this.#methods[method] as (...args: unknown[]) => unknown)(...args);
      if (id) this.#post({ id, value });
    } catch (error) {
      if (!id) throw error;
      this.#post({ id, error: packError(error) });
    }
  }
}

function withoutTrailingGaps(args: unknown[]): unknown[] {
  return args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
}

export function packError(error: unknown): PackedError {
  const kind = (['usage', 'write'] as const).find((name) => error instanceof KINDS[name]);
  const { name, stack } = error instanceof Error ? error : { name: 'Error', stack: '' };
  return { kind, name, message: messageOf(error), stack };
}

export function unpackError({ kind, name, message, stack }: PackedError): Error {
  return Object.assign(new (kind ? KINDS[kind] : Error)(message), { name, stack });
}

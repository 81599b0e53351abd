import { setImmediate } from 'node:timers/promises';
import {
  type BrowserResponse,
  type Choice,
  type HttpRequest,
  HttpResponse,
  nameOf,
  type RenderOptions,
  type Stats,
  type Type,
  UsageError,
} from '@crawlee-poet/core';
import {
  type InputRecord,
  type InputResult,
  type InputStore,
  type RequestScope,
  toRecord,
} from '@crawlee-poet/injector';
import { inRealTime } from './clock.ts';
import type { Exchange, StoredInput } from './fixture.ts';
import { requestRecord, withoutSecrets } from './secrets.ts';

/** Wraps a request's scope, and records every input and extra request. */
export class Recorder implements RequestScope, InputStore {
  readonly request: HttpRequest;
  readonly pageParams: Readonly<Record<string, unknown>>;
  readonly stats: Stats;
  readonly signal: AbortSignal;
  readonly store: InputStore = this;
  readonly #inputs = new Map<string, { type: Type; input: StoredInput }>();
  readonly #exchanges: Promise<Exchange>[] = [];

  constructor(private readonly world: RequestScope) {
    ({ request: this.request, pageParams: this.pageParams, stats: this.stats, signal: this.signal } = world);
  }

  download(): Promise<HttpResponse> {
    return inRealTime(() => this.world.download());
  }

  render(options: RenderOptions): Promise<BrowserResponse> {
    return inRealTime(() => this.world.render(options));
  }

  send(request: HttpRequest): Promise<HttpResponse> {
    const response = inRealTime(async () => this.world.send(request));
    const exchange = (outcome: InputResult) => ({
      request: requestRecord(request),
      response: kept(HttpResponse, outcome),
    });
    this.#exchanges.push(
      response.then(
        (value) => exchange({ value }),
        (error: unknown) => exchange({ error }),
      ),
    );
    return response;
  }

  async load(input: Choice): Promise<InputResult | undefined> {
    const cached = await this.world.store?.load(input);
    if (cached) this.#note(input, cached);
    return cached;
  }

  async save(input: Choice, outcome: InputResult): Promise<void> {
    this.#note(input, outcome);
    await this.world.store?.save(input, outcome);
  }

  async forget(): Promise<void> {
    await this.world.store?.forget?.();
  }

  /** Waits for the requests that are still under way, as they are when one field throws before another ends. */
  async finish(): Promise<{ inputs: StoredInput[]; extraRequests: Exchange[] }> {
    let extraRequests: Exchange[] = [];
    while (extraRequests.length < this.#exchanges.length) {
      extraRequests = await Promise.all(this.#exchanges);
      await setImmediate();
    }
    const inputs = [...this.#inputs].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, { input }]) => input);
    return { inputs, extraRequests };
  }

  #note({ type, annotation }: Choice, outcome: InputResult): void {
    const name = nameOf({ type, annotation });
    if ((this.#inputs.get(name)?.type ?? type) !== type) {
      throw new UsageError(`Two inputs are named ${type.name}, and a fixture tells them apart by name. Rename one.`);
    }
    this.#inputs.set(name, {
      type,
      input: { ...withoutSecrets({ annotation }), type: type.name, ...kept(type, outcome) },
    });
  }
}

function kept(type: Type, outcome: InputResult): InputRecord {
  const { body, ...json } = toRecord(type, outcome);
  return { ...withoutSecrets(json), body };
}

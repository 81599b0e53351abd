import { isDeepStrictEqual } from 'node:util';
import {
  annotated,
  BrowserHtml,
  BrowserResponse,
  type Choice,
  type Dependency,
  HttpRequest,
  HttpResponse,
  nameOf,
  parseJson,
  type RenderOptions,
  Stats,
  stringifyJson,
  type Type,
  UsageError,
  withoutPasswords,
} from '@crawlee-poet/core';
import { fromRecord, type InputRecord, type InputResult, Provider, type RequestScope } from '@crawlee-poet/injector';
import type { Exchange, Recording, RequestRecord, StoredInput } from './fixture.ts';
import { requestRecord, withoutSecrets } from './secrets.ts';

/** A page asked for an input or an extra request that its fixture does not hold. */
export class NotRecordedError extends UsageError {
  override name = 'NotRecordedError';

  constructor(what: string) {
    super(`The page asked for ${withoutPasswords(what)}, which the fixture does not hold. Save the fixture again.`);
  }
}

const RESPONSES: readonly Type[] = [HttpResponse, BrowserResponse, BrowserHtml];
const responseType = (input: StoredInput) => RESPONSES.find(({ name }) => name === input.type);

export function isResponse(input: StoredInput): boolean {
  return !!responseType(input);
}

/** Answers a page from a recording. It has no way to the network. */
export class Player implements RequestScope {
  readonly request: HttpRequest;
  readonly pageParams: Record<string, unknown>;
  readonly stats: Stats = new Stats();
  readonly signal: AbortSignal = new AbortController().signal;
  /** The inputs and exchanges that the page has had. */
  readonly used = new Set<StoredInput | Exchange>();
  /** The first thing that was missing. It is kept here because the page may catch the error. */
  miss: NotRecordedError | undefined;

  constructor(private readonly recording: Recording) {
    this.request = new HttpRequest(recording.request);
    this.pageParams = copyOf(recording.pageParams);
  }

  /** A provider for each input, in place of whichever made it. */
  providers(): Provider[] {
    const { inputs } = this.recording;
    // The real provider may have needed a response, and `AnyResponse` and `Auto…Page`s go by what the plan holds.
    const responses = inputs.flatMap((input) => {
      const type = !input.error && responseType(input);
      return type ? [input.annotation === undefined ? type : annotated(type, input.annotation)] : [];
    });
    return inputs.map(
      (input) =>
        new StandIn(
          (wanted) => isFor(input, wanted),
          isResponse(input) ? [] : responses,
          ({ type }) => this.#play(input, type, input, this.request),
        ),
    );
  }

  async download(): Promise<HttpResponse> {
    throw this.#missing('an HttpResponse');
  }

  async render(options: RenderOptions): Promise<BrowserResponse> {
    const annotation = Object.keys(options).length ? options : undefined;
    const wanted = { type: BrowserResponse, annotation };
    // The page may have come to ask for only the HTML of what was rendered.
    const input = this.recording.inputs.find((one) => isFor(one, wanted));
    if (input) return this.#play(input, BrowserResponse, input, this.request) as BrowserResponse;
    throw this.#missing(`a ${nameOf(wanted)}`);
  }

  /** Equal requests get their answers in the order in which those were recorded, as a page that polls needs. */
  async send(request: HttpRequest): Promise<HttpResponse> {
    const sent = requestRecord(request);
    const near = this.recording.extraRequests.filter(
      (one) => one.request.method === sent.method && one.request.url === sent.url,
    );
    const equal = near.filter((one) => isSame(one.request, sent));
    const exchange = equal.find((one) => !this.used.has(one));
    if (exchange) return this.#play(exchange, HttpResponse, exchange.response, request) as HttpResponse;
    const how = equal.length ? ' once more' : near.length ? ' with other headers or another body' : '';
    throw this.#missing(`${sent.method} ${sent.url}${how}`);
  }

  #play(entry: StoredInput | Exchange, type: Type, record: InputRecord, request: HttpRequest): unknown {
    this.used.add(entry);
    const outcome: InputResult = fromRecord(type, { ...record, value: copyOf(record.value) }, request);
    if ('error' in outcome) throw outcome.error;
    return outcome.value;
  }

  #missing(what: string): NotRecordedError {
    const error = new NotRecordedError(what);
    this.miss ??= error;
    return error;
  }
}

/** Gives inputs that are known only by name. */
export class StandIn extends Provider {
  readonly provides = [];
  override readonly priority = Number.MAX_SAFE_INTEGER;

  constructor(
    override readonly accepts: (wanted: Choice) => boolean,
    override readonly needs: readonly Dependency[],
    private readonly make: (wanted: Choice) => unknown,
  ) {
    super();
  }

  provide(wanted: Choice[]): Promise<unknown[]> {
    return Promise.all(wanted.map(async (one) => this.make(one)));
  }
}

function isFor(input: StoredInput, { type, annotation }: Choice): boolean {
  return input.type === type.name && isDeepStrictEqual(input.annotation, withoutSecrets({ annotation }).annotation);
}

function isSame(a: RequestRecord, b: RequestRecord): boolean {
  return isDeepStrictEqual([a.headers, a.body], [b.headers, b.body]);
}

/** `structuredClone` would turn an `ExactInteger` into a plain object. */
function copyOf<T>(json: T): T {
  return json === undefined ? json : parseJson(stringifyJson(json));
}

import {
  AnyResponse,
  BrowserHtml,
  BrowserResponse,
  checkRenderOptions,
  HttpClient,
  HttpRequest,
  HttpResponse,
  JsonResponses,
  PageParams,
  RequestFailure,
  RequestUrl,
  ResponseUrl,
  Screenshot,
  Stats,
  type Type,
  UsageError,
} from '@crawlee-poet/core';
import { CaptureProvider } from './captures.ts';
import { Provider, type Wanted } from './provider.ts';
import { RequestScope } from './scope.ts';

class BuiltInProvider<Need> extends Provider {
  override readonly priority = 100;
  override readonly needs: Type[];
  override readonly stored: boolean;
  readonly provides: [Type];

  constructor(
    type: Type,
    need: Type<Need>,
    private readonly make: (need: Need, annotation: unknown) => unknown,
  ) {
    super();
    this.provides = [type];
    this.needs = [need];
    this.stored = type === HttpResponse || isRendered(type);
  }

  override accepts({ type, annotation }: Wanted): boolean {
    return type === this.provides[0] && (annotation === undefined || isRendered(type));
  }

  provide(wanted: Wanted[], need: Need): Promise<unknown[]> {
    return Promise.all(wanted.map(({ annotation }) => this.make(need, annotation)));
  }
}

export function isBuiltIn(provider: Provider): boolean {
  return provider instanceof BuiltInProvider || provider instanceof CaptureProvider;
}

export function isRendered(type: Type): boolean {
  return type === BrowserResponse || type === BrowserHtml;
}

const render = (scope: RequestScope, annotation: unknown) => scope.render(checkRenderOptions(annotation));

function failureOf({ failure }: RequestScope): RequestFailure {
  if (failure) return failure;
  throw new UsageError(
    "Only a handler that is named in follow(…, { onFailure: 'name' }) can ask for a RequestFailure.",
  );
}

/** `AnyResponse` has no provider: which response it is depends on the rest of the plan. */
export const BUILT_IN_PROVIDERS: readonly Provider[] = [
  new BuiltInProvider(HttpResponse, RequestScope, (scope) => scope.download()),
  new BuiltInProvider(BrowserResponse, RequestScope, render),
  new BuiltInProvider(BrowserHtml, RequestScope, async (scope, annotation) => (await render(scope, annotation)).html),
  new CaptureProvider(Screenshot),
  new CaptureProvider(JsonResponses),
  new BuiltInProvider(ResponseUrl, AnyResponse, (response) => new ResponseUrl(response.url)),
  new BuiltInProvider(HttpRequest, RequestScope, (scope) => scope.request),
  new BuiltInProvider(RequestUrl, RequestScope, (scope) => new RequestUrl(scope.request.url)),
  new BuiltInProvider(HttpClient, RequestScope, (scope) => new HttpClient((request) => scope.send(request))),
  new BuiltInProvider(PageParams, RequestScope, (scope) => new PageParams(scope.pageParams)),
  new BuiltInProvider(Stats, RequestScope, (scope) => scope.stats.under('poet/stats/')),
  new BuiltInProvider(AbortSignal, RequestScope, (scope) => scope.signal),
  new BuiltInProvider(RequestFailure, RequestScope, failureOf),
];

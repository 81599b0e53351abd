// Screenshots and fetched JSON are made from a `BrowserResponse` whose options ask for them. So one visit serves a
// request's page and its captures, and caches and fixtures keep them as one input.

import {
  type BrowserResponse,
  type Captures,
  type Choice,
  HttpResponse,
  JsonResponses,
  matchesPattern,
  type RenderOptions,
  Screenshot,
  type ScreenshotOptions,
  stableJson,
  type Type,
  UsageError,
} from '@crawlee-poet/core';
import { Provider } from './provider.ts';

export class CaptureProvider extends Provider {
  override readonly priority = 100;
  override readonly stored = false;
  readonly provides: [Type];

  constructor(type: Type) {
    super();
    this.provides = [type];
  }

  /** The planner chooses the page, since its options depend on the rest of the plan. */
  provide(wanted: Choice[], page: BrowserResponse): unknown[] {
    const { screenshots, json } = page.html.extras?.captured ?? {};
    return wanted.map((choice) => {
      if (choice.type === Screenshot) {
        const png = screenshots?.[stableJson(screenshotOptions(choice))] ?? missing(choice);
        return new Screenshot(Buffer.from(png, 'base64'));
      }
      const patterns = patternsOf(choice);
      const matching = (json ?? missing(choice)).filter(({ url }) => patterns.some((one) => matchesPattern(one, url)));
      return new JsonResponses(matching.map(({ url, status, text }) => new HttpResponse({ url, status, body: text })));
    });
  }
}

/** Options for a visit that also serves these inputs. */
export function withCaptures(options: unknown, wanted: readonly Choice[]): RenderOptions {
  const { capture: before, ...rest } = (options ?? {}) as RenderOptions;
  const of = (type: Type) => wanted.filter((choice) => choice.type === type);
  const screenshots = distinct([...(before?.screenshots ?? []), ...of(Screenshot).map(screenshotOptions)]);
  const json = distinct([...(before?.json ?? []), ...of(JsonResponses).flatMap(patternsOf)]);
  const capture: Captures = { ...(screenshots.length > 0 && { screenshots }), ...(json.length > 0 && { json }) };
  return { ...rest, capture };
}

/** Sorted, so that the order of parameters does not change the key in a cache. */
function distinct<T>(values: T[]): T[] {
  const byJson = new Map(values.map((value) => [stableJson(value), value]));
  return [...byJson.keys()].sort().map((json) => byJson.get(json) as T);
}

function screenshotOptions({ annotation = {} }: Choice): ScreenshotOptions {
  return annotation as ScreenshotOptions;
}

function patternsOf({ annotation = [''] }: Choice): string[] {
  return annotation as string[];
}

function missing({ type }: Choice): never {
  throw new UsageError(
    `A page asks for ${type.name}, and its BrowserResponse came without that. Only a crawl's own browser gives it. ` +
      `Elsewhere, add a provider of ${type.name}.`,
  );
}

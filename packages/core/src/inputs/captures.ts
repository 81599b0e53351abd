// Inputs that are taken from the browser during the visit that renders a request's page.

import { z } from 'zod';
import { annotated, type Qualified } from '../dependencies/dependency.ts';
import { UsageError } from '../errors.ts';
import { Pattern } from '../matcher/pattern.ts';
import type { HttpResponse } from './http-response.ts';

export interface ScreenshotOptions {
  /** With false, only what the window shows. Default true. */
  fullPage?: boolean;
  /** A CSS selector: only its first visible match. */
  of?: string;
}

/** What to take from a page besides its markup. */
export interface Captures {
  screenshots?: ScreenshotOptions[];
  /** URL patterns. */
  json?: string[];
}

/** What was taken, as JSON. */
export interface Captured {
  /** PNG files in Base64, by their options as JSON. */
  screenshots?: Record<string, string>;
  json?: { url: string; status: number; text: string }[];
}

/**
 * A picture of the whole rendered page, taken after its actions.
 *
 * @example
 * \@handler async parse(picture: Screenshot) { await writeFile('page.png', picture.png); }
 */
export class Screenshot {
  constructor(readonly png: Buffer) {}
}

/**
 * A `Screenshot` of one element, or of the window alone.
 *
 * @example static inject = [BrowserResponse, screenshot({ of: '.gallery' })];
 */
export function screenshot(options: ScreenshotOptions): Qualified<Screenshot> {
  const schema = z.strictObject({ fullPage: z.boolean().optional(), of: z.string().min(1).optional() });
  const { data, error } = schema.safeParse(options);
  if (error) throw new UsageError(`Bad screenshot options:\n${z.prettifyError(error)}`);
  return annotated(Screenshot, data);
}

/**
 * The JSON that a rendered page's scripts fetched, while it loaded and during its actions.
 *
 * @example
 * \@handler parse(fetched: JsonResponses) { return fetched.all.map((response) => ({ url: response.url })); }
 */
export class JsonResponses {
  /** In the order of their requests, whatever their status. They have no headers. */
  constructor(readonly all: readonly HttpResponse[]) {}
}

/**
 * The `JsonResponses` whose URLs match any of these patterns. They are written as in rules, and need no host.
 *
 * @example static inject = [BrowserResponse, jsonResponses('/api/products')];
 */
export function jsonResponses(...patterns: [string, ...string[]]): Qualified<JsonResponses> {
  if (!patterns.length) throw new UsageError("jsonResponses() takes URL patterns: jsonResponses('/api/products').");
  return annotated(
    JsonResponses,
    patterns.map((pattern) => new Pattern(pattern).source),
  );
}

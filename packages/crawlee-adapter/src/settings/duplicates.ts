import type { HttpRequest, UrlProcessor } from '@crawlee-poet/core';
import { z } from 'zod';

const aFunction = <T>() => z.custom<T>((value) => typeof value === 'function', 'Expected a function');

export const duplicateSettings = {
  urlRules: z
    .union([z.string().transform((file) => [file]), z.array(z.string())])
    .default([])
    .describe('Files of rules that say which URLs are the same page.'),
  urlProcessors: z
    .record(z.string(), aFunction<UrlProcessor>())
    .default({})
    .describe('Your own processors for URL rules, by name.'),
  ignoreTrackingParameters: z
    .boolean()
    .default(true)
    .describe('Take URLs that differ only in `utm_source`, `gclid` and the like for one page.'),
  baseFingerprint: aFunction<(request: HttpRequest) => string>()
    .optional()
    .describe('What tells requests apart, in place of their method, canonical URL and body.'),
};

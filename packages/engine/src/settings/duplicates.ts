import type { HttpRequest, Type, UrlProcessor } from '@crawlee-poet/core';
import { count } from '@crawlee-poet/download';
import { z } from 'zod';
import { type UniqueItems, unknownAttribute } from '../items/unique-items.ts';

const aFunction = <T>() => z.custom<T>((value) => typeof value === 'function', 'Expected a function');

const attributes = z.array(z.string().min(1)).min(1).readonly();

const uniqueItems: z.ZodType<UniqueItems, UniqueItems | Record<string, readonly string[]>> = z
  .union(
    [
      z.array(z.tuple([z.union([aFunction<Type>(), z.string()]), attributes]).readonly()).readonly(),
      z.record(z.string(), attributes).transform((byName) => Object.entries(byName)),
    ],
    'Expected attributes by item class, as in [[Product, ["sku"]]] or {"Product": ["sku"]}',
  )
  .superRefine((pairs, context) => {
    for (const pair of Array.isArray(pairs) ? (pairs as UniqueItems) : []) {
      const mistake = unknownAttribute(...pair);
      if (mistake) context.addIssue(mistake);
    }
  });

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
  uniqueItems: uniqueItems.default([]).describe('For each item class, the attributes by which repeats are dropped.'),
  learnUrlRules: z
    .boolean()
    .default(false)
    .describe('Learn which query parameters change no item, and skip the URLs that differ only in those.'),
  learningEvidence: count(1).default(10).describe('How many different items must agree before a parameter is ignored.'),
  learningSample: z
    .number()
    .min(0)
    .max(1)
    .default(0.05)
    .describe('The share of the URLs that a learned rule would skip which are fetched to check it.'),
  learnedUrlRules: z
    .string()
    .min(1)
    .optional()
    .describe("The file that learned rules are saved to. Without it, `learned-url-rules.json` in the job's folder."),
};

import { RulesRegistry } from '@crawlee-poet/core';
import { count, names, seconds } from '@crawlee-poet/download';
import type { ProviderEntry } from '@crawlee-poet/injector';
import { z } from 'zod';
import { type Hooks, mistakeInHooks } from '../hooks/hooks.ts';
import type { PipelineEntry } from '../items/pipelines.ts';
import { currencySetting } from '../items/site-currency.ts';

const hooks = z.custom<Hooks>().superRefine((value, context) => {
  const mistake = mistakeInHooks(value);
  if (mistake) context.addIssue(mistake);
});

export const crawlSettings = {
  concurrency: count(1).default(32).describe('Requests in progress at once in each worker.'),
  autoscale: z
    .boolean()
    .default(false)
    .describe("Let Crawlee's autoscaled pool lower the concurrency while memory or the event loop is overloaded."),
  perHost: count(1).default(8).describe('Requests in progress at once on one host, over all workers.'),
  delay: seconds.default(0).describe('The least time between two requests to one host.'),
  maxRequests: count(0).optional().describe('How many distinct requests the job may try, over all its runs.'),
  maxRetries: count(0).default(3).describe('How many times a request is retried after its first failure.'),
  retryDelay: seconds
    .default(0.5)
    .describe('The wait before a first retry. It doubles each time, with jitter, up to a minute.'),
  handlerTimeout: seconds.positive().default(300).describe('How long one attempt at a request may take in all.'),
  workerTimeout: seconds
    .min(0.1)
    .default(12)
    .describe('How long a worker may be silent and keep its requests. Other workers have them within twice that.'),
  fields: names.optional().describe('Compute and output only these fields.'),
  currency: currencySetting,
  cache: z.string().min(1).optional().describe('A folder that keeps every input, to serve later crawls.'),
  cacheLifetime: z.number().min(0).optional().describe('How long a cached input serves. Without it, for ever.'),
  cacheErrors: z.boolean().default(false).describe('Cache failures too, and replay them.'),
  offline: z.boolean().default(false).describe('Use only the cache. What it lacks fails its request.'),
  discover: z
    .union([z.string().transform((place) => [place]), z.array(z.string())])
    .default([])
    .describe('Files, folders, globs and installed packages to load page objects from.'),
  registry: z
    .union([z.string(), z.instanceof(RulesRegistry)])
    .default('default')
    .describe('The rules to use: a registry, or its name.'),
  providers: z.array(z.custom<ProviderEntry>()).default([]).describe("Providers, before the spider's own."),
  pipelines: z.array(z.custom<PipelineEntry>()).default([]).describe("Pipelines, after the spider's own."),
  hooks: z
    .array(hooks)
    .default([])
    .describe('Objects with any of `onStart`, `onItem`, `onFailure`, `onProgress` and `onEnd`.'),
};

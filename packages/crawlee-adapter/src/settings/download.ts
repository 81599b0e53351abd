import type { BaseHttpClient } from '@crawlee/basic';
import { z } from 'zod';
import type { DownloadStep } from '../download/step.ts';
import { count, seconds } from './values.ts';

export const downloadSettings = {
  userAgent: z.string().default('crawlee-poet/0.1').describe('The User-Agent header.'),
  headers: z.record(z.string(), z.string()).default({}).describe('Headers for every request that does not set them.'),
  cookies: z.boolean().default(true).describe('Keep the cookies that sites set, and send them back.'),
  timeout: seconds.positive().default(60).describe('How long one HTTP exchange may take.'),
  maxRedirects: count(0).default(20).describe('How many redirects one request may follow.'),
  maxBodySize: count(1)
    .default(64 * 2 ** 20)
    .describe('The largest body in bytes, as it is sent.'),
  maxDecodedSize: count(1)
    .default(256 * 2 ** 20)
    .describe('The largest body in bytes, once decompressed.'),
  downloadSteps: z
    .array(z.custom<DownloadStep>((step) => typeof step === 'function', 'must be a function'))
    .default([])
    .describe('Your own steps in the download chain.'),
  httpClient: z
    .custom<BaseHttpClient>(
      (client) => typeof Object(client).stream === 'function',
      "must implement Crawlee's BaseHttpClient",
    )
    .optional()
    .describe('A Crawlee HTTP client, such as got-scraping or impit, instead of undici.'),
};

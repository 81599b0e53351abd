import { z } from 'zod';
import type { HttpSettings } from '../http/settings.ts';
import { count, seconds } from '../setting-values.ts';

export const browserSettings = {
  render: z
    .enum(['off', 'auto'])
    .default('off')
    .describe('With `auto`, a plain page that gives nothing and looks like an empty shell is rendered.'),
  browserUrl: z
    .url({ protocol: /^(?:http|ws)s?$/, error: 'Give an http:// or ws:// address, such as http://localhost:9222' })
    .optional()
    .describe('The DevTools (CDP) address of a running browser, to use in place of starting one.'),
  browserPath: z
    .string()
    .min(1)
    .optional()
    .describe("The Chromium or Chrome to run. Without it, the one on the PATH, and then Playwright's own."),
  browserArgs: z.array(z.string()).default([]).describe('More command-line switches for Chromium.'),
  headless: z.boolean().default(true).describe('Run the browser without a window.'),
  browserPages: count(1).default(4).describe('Pages open in the browser at once.'),
  settleTimeout: seconds
    .default(5)
    .describe("The longest wait for a rendered page's requests to end, after it loads and after each action."),
  actionTimeout: seconds.positive().default(15).describe('How long a browser action waits for its element.'),
};

/** What the browser reads of a crawl's settings. */
export type BrowserSettings = z.output<z.ZodObject<typeof browserSettings>> & HttpSettings;

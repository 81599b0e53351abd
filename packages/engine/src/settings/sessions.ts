import { count, seconds } from '@crawlee-poet/download';
import { z } from 'zod';
import type { SessionCheck } from './session-options.ts';
import { locationSchema, paramsSchema, poolLimits } from './session-options.ts';

export const sessionSettings = {
  sessions: z
    .boolean()
    .default(false)
    .describe("Give every request a session, unless it or its site's config says otherwise."),
  sessionLocation: locationSchema
    .optional()
    .describe('The location of sessions, as `{ addressCountry, addressRegion, postalCode, streetAddress }`.'),
  sessionParams: paramsSchema.optional().describe('The request that initialises a session.'),
  sessionChecker: z
    .custom<SessionCheck>((value) => typeof value === 'function', 'must be a function')
    .optional()
    .describe('Checks the responses of sessions, where no config has a check of its own.'),
  sessionPoolSize: count(1).default(8).describe('Sessions in one pool.'),
  sessionPools: z
    .record(z.string(), z.strictObject({ ...poolLimits, maxBadInits: count(1).optional() }))
    .default({})
    .describe('`{ size, delay, randomizeDelay, maxBadInits }` for single pools, by name.'),
  sessionDelay: seconds.default(0).describe('The time between two uses of a session, and after its initialisation.'),
  sessionRandomizeDelay: z.boolean().default(true).describe('Multiply each sessionDelay by 0.5 to 1.5.'),
  sessionMaxAge: seconds.positive().default(3000).describe('The age at which a session is replaced.'),
  sessionMaxCheckFailures: count(1).default(1).describe('The number of failed checks at which a session is replaced.'),
  sessionMaxErrors: count(1)
    .default(1)
    .describe('The number of network errors and refusals (401, 403, 407, 429) at which a session is replaced.'),
  sessionMaxBadInits: count(1)
    .optional()
    .describe(
      "The crawl stops when this many of a pool's initialisations fail in a row. The default is 8, or 3 if the site has refused every session so far.",
    ),
  sessionWaitTimeout: seconds
    .positive()
    .default(60)
    .describe('How long an attempt waits for a pool that has no session.'),
  sessionStatsPerPool: z.boolean().default(false).describe('Count the stats of sessions for each pool.'),
};

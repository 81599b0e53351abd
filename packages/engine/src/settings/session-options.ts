import {
  BrowserResponse,
  checkRenderOptions,
  HttpRequest,
  HttpResponse,
  messageOf,
  type RenderOptions,
  UsageError,
} from '@crawlee-poet/core';
import { count, proxyUrlProblem, seconds } from '@crawlee-poet/download';
import { z } from 'zod';

/** Where a site should take its visitor to be. The names are those of `Address`. */
export interface SessionLocation {
  addressCountry?: string;
  addressRegion?: string;
  postalCode?: string;
  streetAddress?: string;
}

/** A request that initialises a session. With `actions` or `block` it is opened in a browser. Plain JSON. */
export interface SessionParams extends RenderOptions {
  /** May be relative. Default: the URL of the request that needs the session. */
  url?: string;
  /** Default `GET`, or `POST` if there is a `form`, `json` or `body`. */
  method?: string;
  headers?: Record<string, string>;
  form?: Record<string, string>;
  json?: unknown;
  body?: string;
  /** Pins the session to this proxy, instead of one from the settings. */
  proxy?: string;
  /** Copied into the session's `userData`. */
  userData?: Record<string, unknown>;
}

export interface PoolOptions {
  id?: string;
  size?: number;
  /** Seconds between two uses of one session. */
  delay?: number;
  randomizeDelay?: boolean;
}

/** What one request asks of its session. */
export interface SessionChoice {
  location?: SessionLocation;
  params?: SessionParams;
  pool?: string | PoolOptions;
}

/** The `session` option of a request. An object switches sessions on. */
export type SessionOption = boolean | SessionChoice;

const part = z.string().min(1).optional();
const texts = z.record(z.string(), z.string()).optional();

export const locationSchema: z.ZodType<SessionLocation, SessionLocation> = z
  .strictObject({ addressCountry: part, addressRegion: part, postalCode: part, streetAddress: part })
  .refine((location) => Object.values(location).some(Boolean), 'A location needs at least one part');

export const paramsSchema: z.ZodType<SessionParams, SessionParams> = z
  .strictObject({
    url: z.string().optional(),
    method: part,
    headers: texts,
    form: texts,
    json: z.json().optional(),
    body: z.string().optional(),
    proxy: z
      .string()
      .refine((url) => !proxyUrlProblem(url), { error: ({ input }) => proxyUrlProblem(String(input)) })
      .optional(),
    userData: z.record(z.string(), z.json()).optional(),
    actions: z.custom<RenderOptions['actions']>().optional(),
    block: z.custom<RenderOptions['block']>().optional(),
  })
  .superRefine(({ form, json, body, actions, block }, context) => {
    if ([form, json, body].filter((one) => one !== undefined).length > 1)
      context.addIssue('Give only one of "form", "json" and "body"');
    try {
      checkRenderOptions({ actions, block });
    } catch (error) {
      context.addIssue(messageOf(error));
    }
  });

export const poolLimits = {
  size: count(1).optional(),
  delay: seconds.optional(),
  randomizeDelay: z.boolean().optional(),
};

/** A name stands for `{ id }`. */
export const poolSchema: z.ZodType<PoolOptions> = z.preprocess(
  (pool) => (typeof pool === 'string' ? { id: pool } : pool),
  z.strictObject({ id: part, ...poolLimits }),
);

export type CheckedChoice = Omit<SessionChoice, 'pool'> & { pool?: PoolOptions };

export const choiceSchema: z.ZodType<CheckedChoice> = z.strictObject({
  location: locationSchema.optional(),
  params: paramsSchema.optional(),
  pool: poolSchema.optional(),
});

/** A checked copy of a value from user code. `what` names it in the error. */
export function checked<T>(schema: z.ZodType<T>, value: unknown, what: string): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const problems = result.error.issues.map(({ path, message }) => message + (path[0] ? ` at "${path.join('.')}"` : ''));
  throw new UsageError(`Bad ${what}: ${problems.join('. ')}.`);
}

/** Says whether a response shows that its session still works. */
export type SessionCheck = (response: HttpResponse | BrowserResponse, request: HttpRequest) => Awaitable<boolean>;

export type Awaitable<T> = T | Promise<T>;

import { z } from '@crawlee-poet/core';

/** The version of a fixture's layout and files. A change needs a way to read every earlier one. */
export const FIXTURE_FORMAT = 1;
export const MANIFEST = 'fixture.json';
export const EXPECTED = 'expected.json';

/** Git must not change the line ends of a body. Its diffs are still shown. */
export const GIT_ATTRIBUTES = '* -text\n';

/** A body is named by its file, which lies in the fixture's own folder. */
const body = z
  .string()
  .regex(/^\w[\w.-]*$/, 'Expected the name of a file in this folder')
  .optional();
const headers = z.array(z.tuple([z.string(), z.string()]));
const request = z.object({ method: z.string(), url: z.url(), headers: headers.default([]), body });
const answer = z.object({
  value: z.unknown().optional(),
  error: z.looseObject({ name: z.string(), message: z.string() }).optional(),
  body,
});

export const manifestSchema = z.object({
  format: z.literal(FIXTURE_FORMAT),
  page: z.string(),
  askedFor: z.string(),
  item: z.string().optional(),
  sources: z.array(z.string()).default([]),
  time: z.iso.datetime({ offset: true }),
  request,
  pageParams: z.record(z.string(), z.unknown()).default({}),
  inputs: z.array(answer.extend({ type: z.string(), annotation: z.unknown().optional() })).default([]),
  extraRequests: z.array(z.object({ request, response: answer })).default([]),
  live: z.array(z.string()).default([]),
});

export const expectedSchema = z.union(
  [
    z.strictObject({ item: z.unknown().refine((item) => item !== undefined) }),
    z.strictObject({ throws: z.enum(['Retry', 'UseFallback']), message: z.string().default('') }),
  ],
  'Expected { "item": … } or { "throws": "Retry" or "UseFallback" }',
);

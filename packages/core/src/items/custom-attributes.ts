import { z } from 'zod';
import { defineItem } from './item.ts';
import { integer, text, texts } from './values.ts';

/** Attributes of the user's own choosing, by name. */
export type CustomAttributesValues = Record<string, unknown>;

export class CustomAttributesMetadata extends defineItem({
  inputTokens: integer('How many tokens the model was given.'),
  outputTokens: integer('How many tokens it wrote.'),
  textInputTokens: integer("How many of the input tokens were the page's text."),
  textInputTokensBeforeTruncation: integer("How many tokens the page's text had before it was cut to fit."),
  maxInputTokens: integer('The most tokens that the model takes.'),
  excludedPIIAttributes: texts('The attributes that were left out as personal data.'),
  error: text('Why the extraction failed, if it did.'),
}) {}

export class CustomAttributes extends defineItem({
  values: z.record(z.string(), z.unknown()).describe('The attributes, by name.'),
  metadata: CustomAttributesMetadata.schema().describe('About the extraction.'),
}) {}

import { z } from 'zod';

export const count = (least: number): z.ZodInt => z.int().min(least);

/** Every duration in the settings is in seconds. The cap is what a timer can hold. */
export const seconds: z.ZodNumber = z.number().min(0).max(2_000_000);

/** A list, or one string with commas, as a command line gives it. */
export const names: z.ZodType<string[], string | readonly string[]> = z
  .union([z.string(), z.array(z.string())])
  .transform((value) =>
    (typeof value === 'string' ? value.split(',') : value).map((one) => one.trim()).filter(Boolean),
  );

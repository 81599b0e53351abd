import { z } from 'zod';

export const duplicateSettings = {
  urlRules: z
    .union([z.string().transform((file) => [file]), z.array(z.string())])
    .default([])
    .describe('Files of rules that say which URLs are the same page.'),
};

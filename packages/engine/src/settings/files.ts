import { count, names } from '@crawlee-poet/download';
import { z } from 'zod';

export const fileSettings = {
  files: z.string().min(1).optional().describe("A folder to download the items' pictures and files to."),
  fileFields: names
    .default([])
    .describe('The fields with URLs to download, besides `mainImage` and `images`. A dot leads into a nested field.'),
  maxFileSize: count(1)
    .default(256 * 2 ** 20)
    .describe('The largest file to download, in bytes.'),
};

import { counted, type StatValue, warn } from '@crawlee-poet/core';
import type { JobReader } from '@crawlee-poet/job';
import type { Settings } from '../settings/settings.ts';
import { SAVED } from './files.ts';
import { isInFolder, type SavedFile } from './folder.ts';

/** The stat `files/named/<field>` counts the files that items had in a field of the setting `fileFields`. */
export const NAMED = 'files/named/';

/** For the end of a crawl that gave items: settings that asked for files and got none, and files that are gone. */
export async function warnOfAbsentFiles(
  job: JobReader,
  { files, fileFields }: Settings,
  stats: Record<string, StatValue>,
): Promise<void> {
  if (!files) {
    if (fileFields.length) warn('The setting "fileFields" has no effect without a folder. Name one with --files.');
    return;
  }
  for (const name of fileFields)
    if (!stats[NAMED + name]) warn(`No item has a URL in the field "${name}" of "fileFields". Check its spelling.`);
  if (!fileFields.length && !Object.keys(stats).some((name) => name.startsWith('files/'))) {
    warn(
      `No file was saved in ${files}, as no item has a { url } in "mainImage" or "images". ` +
        'Name the fields that hold URLs in the setting "fileFields".',
    );
  }
  await warnOfLostFiles(job, files);
}

async function warnOfLostFiles(job: JobReader, folder: string): Promise<void> {
  let lost = 0;
  for await (const [, file] of job.states<SavedFile>(SAVED)) if (!(await isInFolder(folder, file))) lost++;
  if (lost)
    warn(
      `${folder} lacks ${counted(lost, 'file')} of this job. Look in the folders of its earlier runs and other machines.`,
    );
}

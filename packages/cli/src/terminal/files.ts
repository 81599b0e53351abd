import { counted, type StatValue } from '@crawlee-poet/core';

const UNITS = ['bytes', 'kB', 'MB', 'GB', 'TB'];

/** `12 files saved (3.4 MB)`, `2 failed downloads`. Nothing for a crawl that has no files. */
export function fileFigures(stats: Record<string, StatValue>): string[] {
  const [saved, bytes] = [Number(stats['files/saved'] ?? 0), Number(stats['files/bytes'] ?? 0)];
  const failed = Number(stats['files/errors'] ?? 0);
  return [
    ...(saved ? [`${counted(saved, 'file')} saved (${size(bytes)})`] : []),
    ...(failed ? [counted(failed, 'failed download')] : []),
  ];
}

function size(bytes: number): string {
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), UNITS.length - 1);
  return `${Number((bytes / 1000 ** power).toFixed(1))} ${UNITS[power]}`;
}

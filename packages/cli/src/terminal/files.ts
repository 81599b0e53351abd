import { counted, type StatValue } from '@crawlee-poet/core';
import { size } from '@crawlee-poet/outputs';

/** `12 files saved (3.4 MB)`, `2 failed downloads`. Nothing for a crawl that has no files. */
export function fileFigures(stats: Record<string, StatValue>): string[] {
  const [saved, bytes] = [Number(stats['files/saved'] ?? 0), Number(stats['files/bytes'] ?? 0)];
  const failed = Number(stats['files/errors'] ?? 0);
  return [
    ...(saved ? [`${counted(saved, 'file')} saved (${size(bytes)})`] : []),
    ...(failed ? [counted(failed, 'failed download')] : []),
  ];
}

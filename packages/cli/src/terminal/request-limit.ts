import { counted } from '@crawlee-poet/core';
import type { Progress } from '@crawlee-poet/job';

/** Says that a crawl which reached its request limit is not whole, and by how much at least. */
export function whatIsLeft({ done, failed, waiting }: Progress): string[] {
  const tried = done + failed;
  const share = Math.max(1, Math.round((100 * waiting) / (tried + waiting || 1)));
  return [
    `the crawl is not complete: it stopped after ${counted(tried, 'request')} and left ${counted(waiting, 'known page')} unread (${share}%)`,
    'which may lead to more',
  ];
}

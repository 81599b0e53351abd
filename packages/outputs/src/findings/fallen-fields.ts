import type { Comparison } from '../comparison/compare.ts';
import type { Finding } from '../comparison/finding.ts';
import { describeFinding } from '../comparison/wording.ts';

/** One finding for each field that fell against the baseline, and for each page object that lost pages. */
export function findingsOfComparison({ findings }: Comparison): Finding[] {
  return findings.flatMap((pair) => {
    const { page, site, notes, falls } = describeFinding(pair);
    const lost = pair.shortfall
      ? [
          {
            kind: 'pages-lost',
            message: `${page} on ${site}: ${notes.join('; ')}.`,
            page,
            site,
            urls: pair.before.samples,
          },
        ]
      : [];
    const fell = falls.flatMap(({ names, before, now, why }, at) => {
      // Falls with the same samples have them once, on the last of them.
      const urls = falls.slice(at).find(({ samples }) => samples.length)?.samples ?? [];
      const message = (field: string) =>
        `${page}.${field} on ${site} fell from ${before} to ${now}: ${why || notes.join('; ')}.`;
      return before
        ? names.map((field) => ({ kind: 'field-fell', message: message(field), page, site, field, urls }))
        : [];
    });
    return [...lost, ...fell];
  });
}

import { type Rate, share } from '@crawlee-poet/job';

/** A fall is believed if chance would give it less often than this. */
const CHANCE = 0.01;
/** Fewer pages than this say nothing, unless they are the same pages in both crawls. */
export const FEW_PAGES = 3;

export interface Circumstances {
  /** Whether either crawl was cut short. */
  isPartial: boolean;
  /** Whether both ran to their end from the same start. */
  isRepeat: boolean;
  /** How many of the fields compared were filled on only some pages. Each is one more chance of a false alarm. */
  optionalFields: number;
}

/** Whether a field is filled less often than it was, by more than noise. docs/reference/findings.md states the same rule. */
export function hasFallen(before: Rate, now: Rate, { isPartial, isRepeat, optionalFields }: Circumstances): boolean {
  if (!isLarge(before, now) || (isPartial && couldBeOtherPages(before, now))) return false;
  const [wasAlways, isNever] = [before.filled === before.of, now.filled === 0];
  if (wasAlways && isNever && (isRepeat || Math.min(before.of, now.of) >= FEW_PAGES)) return true;
  return chanceOf(before, now) < (wasAlways || isNever ? CHANCE : CHANCE / Math.max(1, optionalFields));
}

/** Ten points, or half of what a rare field had. In whole numbers, so that exactly ten points count. */
function isLarge(before: Rate, now: Rate): boolean {
  const [was, is] = [before.filled * now.of, now.filled * before.of];
  return was > is && ((was - is) * 10 >= before.of * now.of || is * 2 <= was);
}

/**
 * A crawl's first pages are not a fair sample: they may all be in one category. If one crawl's pages could be a subset
 * of the other's with nothing changed, only a fall from 90% to 10% counts.
 */
function couldBeOtherPages(before: Rate, now: Rate): boolean {
  const hasCollapsed = share(before) >= 0.9 && share(now) <= 0.1;
  return !hasCollapsed && (now.of - now.filled <= before.of - before.filled || now.filled >= before.filled);
}

/** Fisher's exact test, one-sided: how often the new crawl would get so few of the filled pages if nothing had changed. */
export function chanceOf(before: Rate, now: Rate): number {
  const [pages, filled] = [before.of + now.of, before.filled + now.filled];
  let term = Math.exp(
    logChoose(filled, now.filled) + logChoose(pages - filled, now.of - now.filled) - logChoose(pages, now.of),
  );
  let sum = 0;
  for (let count = now.filled; count >= 0 && term > sum * 1e-12; count--) {
    sum += term;
    term *= (count * (pages - filled - now.of + count)) / ((filled - count + 1) * (now.of - count + 1));
  }
  return sum;
}

function logChoose(n: number, k: number): number {
  let sum = 0;
  for (let step = Math.min(k, n - k); step > 0; step--) sum += Math.log((n - step + 1) / step);
  return sum;
}

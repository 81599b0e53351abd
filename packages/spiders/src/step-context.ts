import { type Dependency, injectable } from '@crawlee-poet/core';
import { type ItemSummary, JobContext } from '@crawlee-poet/engine';
import { PageNotes } from '@crawlee-poet/generic';

/** The ways to know an item again. Two items are one if they share any. */
type MarksOf = (item: ItemSummary) => (string | undefined)[][];

const marksByJob = new WeakMap<object, Set<string>>();

/** What the built-in spiders use of a request beside its items. */
@injectable
export class StepContext {
  static inject: readonly Dependency[] = [PageNotes, JobContext];

  constructor(
    readonly notes: PageNotes,
    readonly job: JobContext,
  ) {}

  /** Counts links that are not followed, under a reason that the summary shows. */
  skipped(reason: string, count = 1): void {
    if (count) this.job.stats.inc(`links/skipped/${reason}`, count);
  }

  dropped(reason: string): void {
    this.job.stats.inc(`items/dropped/${reason}`);
  }

  /** Counts links to items that are not followed because they leave the site. */
  skippedOffSite(reason: string, count = 1): void {
    this.skipped(reason, count);
    this.job.noteOffSite(count);
  }

  droppedOffSite(): void {
    this.dropped('redirected to another site');
    this.job.noteOffSite(1);
  }

  /** Whether the first release has stored items in this job. Its requests must keep their fingerprints. */
  get isOlderJob(): boolean {
    return this.job.olderItems.length > 0;
  }

  /**
   * Whether the first release has stored this item already, which is then counted as a repeat. Its keys hold values
   * that the generic pages now read differently, so the stored items themselves are compared.
   */
  repeatsOlder(item: object, marksOf: MarksOf): boolean {
    const { olderItems, stats } = this.job;
    if (!olderItems.length) return false;
    const keysOf = (one: ItemSummary) =>
      marksOf(one).flatMap((mark) => (mark.every(Boolean) ? JSON.stringify(mark) : []));
    const known = marksByJob.get(olderItems) ?? new Set(olderItems.flatMap(keysOf));
    marksByJob.set(olderItems, known);
    const isRepeat = keysOf(item as ItemSummary).some((key) => known.has(key));
    if (isRepeat) stats.inc('items/duplicate');
    return isRepeat;
  }
}

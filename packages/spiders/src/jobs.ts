import { JobPosting, JobPostingNavigation } from '@crawlee-poet/core';
import { type Follow, handler } from '@crawlee-poet/engine';
import { JobSections } from '@crawlee-poet/generic';
import { checkNames, choiceOf } from './arguments.ts';
import { isWholeSite, probabilityOf, Site } from './site.ts';
import { SiteSpider, Step } from './site-spider.ts';
import { type Whole, whole } from './whole.ts';

const WholePosting = whole(JobPosting);
const OFFSITE = 'job on another site';

/**
 * Finds the job postings of any site, from its home page or a list of jobs. Its argument is `crawlStrategy`.
 *
 * @example await crawl(JobsSpider, { urls: ['https://employer.example/careers'], output: 'jobs.jsonl' });
 */
export class JobsSpider extends SiteSpider {
  override start(): Follow[] {
    checkNames(this.args, ['crawlStrategy'], this.constructor !== JobsSpider);
    const isDirect = choiceOf(this.args, 'crawlStrategy', ['full', 'directItem']) === 'directItem';
    return this.starts('posting', (url) =>
      isDirect ? this.follow(url, 'posting') : this.#to(url, Site.nameOf(url), isWholeSite(url), 400),
    );
  }

  /** One handler serves lists and postings, since `/jobs/design` may be either. */
  @handler(WholePosting, JobPostingNavigation, JobSections, Step)
  *parse(
    read: Whole<JobPosting>,
    navigation: JobPostingNavigation,
    sections: JobSections,
    step: Step,
  ): Generator<Follow | JobPosting> {
    if ((read.item.getProbability() ?? 1) >= 0.5 && read.item.jobTitle) {
      const posting = this.posting(read, step);
      if (posting) yield posting;
      return;
    }
    const site = this.siteOf(step, navigation.url);
    const items = navigation.items ?? [];
    if (!site) return step.context.skippedOffSite(OFFSITE, items.length);
    const wantsAll = step.params.get('wholeSite') === true;
    for (const link of items) {
      if (site.hasItem(link.url))
        yield this.#to(link, site.name, wantsAll, 100 + Math.round(100 * probabilityOf(link)));
      else step.context.skippedOffSite(OFFSITE);
    }
    const { nextPage } = navigation;
    if (nextPage && items.length && site.hasItem(nextPage.url)) yield this.#to(nextPage, site.name, wantsAll, 100);
    // A careers page that lists nothing leads to the list, even in a crawl that is not of the whole site.
    const lists = wantsAll || (this.isStart(step) && !items.length) ? sections.urls : [];
    if (!items.length && !this.isStart(step) && sections.isOnPosting) step.context.dropped('no posting found');
    for (const url of lists) {
      if (site.hasItem(url)) yield this.#to(url, site.name, wantsAll, 50);
      else step.context.skipped('list of jobs on another site');
    }
  }

  @handler(WholePosting, Step)
  posting({ item: posting }: Whole<JobPosting>, step: Step): JobPosting | undefined {
    const { url, jobPostingId, jobTitle, jobLocation, hiringOrganization, description } = posting;
    const shown = [jobPostingId, jobTitle, hiringOrganization?.name, jobLocation?.raw, description];
    // Without an id or a place, equal texts may be the same job in two towns.
    return this.once(posting, step, url, [jobPostingId || jobLocation ? Site.nameOf(url ?? step.url) : url, ...shown]);
  }

  #to(target: string | { url: string }, site: string, wholeSite: boolean, priority: number): Follow {
    return this.follow(target, 'parse', { priority, pageParams: { site, wholeSite } });
  }
}

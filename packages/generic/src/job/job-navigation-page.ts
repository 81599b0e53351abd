import { field, genericRegistry, JobPostingNavigation, type ProbabilityRequest, returns } from '@crawlee-poet/core';
import { toRequests } from '../content/links.ts';
import { ListingPage } from '../navigation/listing-page.ts';
import { findJobLinks } from './job-links.ts';

@genericRegistry.handleUrls('')
@returns(JobPostingNavigation)
export class GenericJobPostingNavigationPage extends ListingPage<JobPostingNavigation> {
  @field override get url(): string {
    return this.response.url;
  }

  /** They may be on another site, since many employers have a service host their postings. */
  @field get items(): ProbabilityRequest[] {
    return toRequests(findJobLinks(this.links, this.data));
  }

  @field get nextPage(): object | null {
    return this.nextRequest;
  }

  @field get pageNumber(): number | null {
    return this.paging.number;
  }

  @field get metadata(): object {
    return this.downloaded;
  }
}

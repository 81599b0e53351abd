import { defineItem } from './item.ts';
import { SearchMetadata } from './metadata.ts';
import { ordered } from './order.ts';
import { currency, currencyRaw, date, one, pageUrl, price, rawDate, text, texts } from './values.ts';

export class BaseSalary extends defineItem({
  raw: text('The salary as the page shows it.'),
  valueMin: price('The lower end of the range.'),
  valueMax: ordered(price('The upper end of the range, or the only amount.'), 'at least', 'valueMin'),
  rateType: text('The period that the amount is for, such as an hour or a year.'),
  currency,
  currencyRaw,
}) {}

export class HiringOrganization extends defineItem({
  name: text('The name of the employer.'),
  nameRaw: text('The employer as the page shows it.'),
  id: text('Its identifier within the site.'),
}) {}

export class JobLocation extends defineItem({ raw: text('The place as the page shows it.') }) {}

export class JobPostingMetadata extends SearchMetadata {}

export class JobPosting extends defineItem({
  url: pageUrl,
  jobPostingId: text('The identifier that is unique within the site.'),
  jobTitle: text('The name of the position.'),
  headline: text('The title of the posting.'),
  hiringOrganization: one(HiringOrganization, 'The employer.'),
  jobLocation: one(JobLocation, 'Where the work is.'),
  remoteStatus: text('Whether the work can be done from elsewhere.'),
  employmentType: text('The kind of contract, such as full-time or temporary.'),
  baseSalary: one(BaseSalary, 'The pay.'),
  description: text('The description, as plain text.'),
  descriptionHtml: text('The description, as normalised HTML.'),
  requirements: texts('What a candidate needs.'),
  datePublished: date('When it was published.'),
  datePublishedRaw: rawDate('datePublished'),
  dateModified: date('When it was last changed.'),
  dateModifiedRaw: rawDate('dateModified'),
  validThrough: date('When it expires.'),
  validThroughRaw: rawDate('validThrough'),
  jobStartDate: date('When the work starts.'),
  jobStartDateRaw: rawDate('jobStartDate'),
  metadata: one(JobPostingMetadata, 'About the extraction.'),
}) {}

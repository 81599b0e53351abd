import {
  cleanHtml,
  currencyCodeOf,
  detached,
  extractText,
  field,
  genericRegistry,
  JobPosting,
  parseDate,
  parsePrice,
  returns,
  type Selector,
} from '@crawlee-poet/core';
import { Links } from '../content/links.ts';
import { DataPage } from '../structured-data/data-page.ts';
import { Entity, shortName } from '../structured-data/entity.ts';
import { type Subject, subjectAmong } from '../structured-data/subject.ts';
import { addressLine, amountOf, identifierOf, orNull, richText } from '../structured-data/values.ts';
import { findShownPosting, type ShownPosting } from './shown-posting.ts';

const REQUIREMENTS = ['qualifications', 'skills', 'experienceRequirements', 'educationRequirements'];
const PERIODS = new Map<string | undefined, string>([
  ['hour', 'hourly'],
  ['day', 'daily'],
  ['week', 'weekly'],
  ['month', 'monthly'],
  ['year', 'yearly'],
]);

/** Reads a schema.org `JobPosting`. Without one, it reads only the title and text of what is plainly a posting. */
@genericRegistry.handleUrls('')
@returns(JobPosting)
export class GenericJobPostingPage extends DataPage<JobPosting> {
  #shownPosting: ShownPosting | null | undefined;
  #found: [Subject | null] | undefined;

  @field override get url(): string {
    return this.response.url;
  }

  @field get jobPostingId(): string | null {
    return identifierOf(this.#job);
  }

  @field get jobTitle(): string | null {
    return this.#text('title', 'name') ?? (this.#shown && detached(this.#shown.title));
  }

  @field get headline(): string | null {
    return this.#job && (this.data.meta['og:title'] ?? this.jobTitle);
  }

  @field get hiringOrganization(): object | null {
    const name = this.#text('hiringOrganization');
    return name ? { name, nameRaw: name, id: identifierOf(this.#job?.entity('hiringOrganization')) } : null;
  }

  @field get jobLocation(): object | null {
    const places = (this.#job?.all('jobLocation') ?? []).map((place) =>
      place instanceof Entity
        ? (addressLine(place.all('address')[0]) ?? addressLine(place) ?? place.text('name'))
        : addressLine(place),
    );
    const raw = [...new Set(places.filter(Boolean))].join('; ');
    return raw ? { raw } : null;
  }

  @field get remoteStatus(): string | null {
    return /telecommute|remote/i.test(this.#text('jobLocationType') ?? '') ? 'Remote' : null;
  }

  @field get employmentType(): string | null {
    return this.#job?.texts('employmentType').map(inWords).join(', ') || null;
  }

  @field get baseSalary(): object | null {
    return this.#job && salaryOf(this.#job);
  }

  @field get description(): string | null {
    const text = this.#described;
    return text && extractText(text);
  }

  @field get descriptionHtml(): string | null {
    const text = this.#described;
    return text && cleanHtml(text, this.response);
  }

  @field get requirements(): string[] | null {
    const values = REQUIREMENTS.flatMap((property) => this.#job?.all(property) ?? []);
    const texts = values.map((value) => richText(value instanceof Entity ? requirementIn(value) : value));
    const lines = texts.flatMap((text) => (text && extractText(text)?.split('\n')) || []);
    return orNull([...new Set(lines.filter(Boolean))]);
  }

  @field get datePublished(): string | null {
    return parseDate(this.datePublishedRaw);
  }

  @field get datePublishedRaw(): string | null {
    return this.#text('datePosted', 'datePublished');
  }

  @field get dateModified(): string | null {
    return parseDate(this.dateModifiedRaw);
  }

  @field get dateModifiedRaw(): string | null {
    return this.#text('dateModified');
  }

  @field get validThrough(): string | null {
    return parseDate(this.validThroughRaw);
  }

  @field get validThroughRaw(): string | null {
    return this.#text('validThrough');
  }

  @field get jobStartDate(): string | null {
    return parseDate(this.jobStartDateRaw);
  }

  @field get jobStartDateRaw(): string | null {
    return this.#text('jobStartDate');
  }

  @field get metadata(): object {
    if (this.#shown) return this.metadataWith(0.6);
    // Several postings make a list of jobs, unless one of them is the page's own.
    return this.metadataWith(!this.jobTitle ? 0 : this.#subject?.isOwn || !this.#subject?.hasRivals ? 0.95 : 0.05);
  }

  get #subject(): Subject | null {
    this.#found ??= [subjectAmong(this.data.ofType('JobPosting'), this.response)];
    return this.#found[0];
  }

  get #shown(): ShownPosting | null {
    if (this.#shownPosting === undefined)
      this.#shownPosting = this.#job ? null : findShownPosting(Links.of(this.response));
    return this.#shownPosting;
  }

  get #job(): Entity | null {
    return this.#subject?.entity ?? null;
  }

  get #described(): Selector | null {
    return (
      this.#job?.selector?.css('[itemprop=description], [property$=description]').find((one) => one.text()) ??
      richText(this.#job?.all('description')[0]) ??
      this.#shown?.description ??
      null
    );
  }

  #text(...paths: string[]): string | null {
    return this.#job?.text(...paths) ?? null;
  }
}

/** `FULL_TIME` becomes `Full-time`. Other wording is left as it is. */
function inWords(constant: string): string {
  const name = shortName(constant);
  if (!/^[A-Z]+(?:_[A-Z]+)+$|^[A-Z]{5,}$/.test(name)) return constant;
  return name.charAt(0) + name.slice(1).toLowerCase().replace('_time', '-time').replaceAll('_', ' ');
}

function requirementIn(entity: Entity): string | undefined {
  const months = entity.text('monthsOfExperience');
  return (
    entity.text('description', 'name', 'credentialCategory') ?? (months ? `${months} months of experience` : undefined)
  );
}

function salaryOf(job: Entity): object | null {
  const [given] = job.all('baseSalary');
  const salary = given instanceof Entity ? given : null;
  const quantity = salary?.entity('value') ?? salary;
  const single = quantity ? quantity.all('value')[0] : given;
  const raw = typeof single === 'string' && /[^\d.]/.test(single) ? single.trim() : null;
  // Text may be a range, as in "40,000 - 50,000".
  const [low, high] = raw?.match(/\d[\d.,' ]*k?/gi)?.map((text) => amountOf(parsePrice(text).amount)) ?? [
    amountOf(single),
  ];
  const valueMin = amountOf(quantity?.all('minValue')[0]) ?? (high ? low : null);
  const valueMax = amountOf(quantity?.all('maxValue')[0]) ?? high ?? low ?? null;
  if (!raw && !valueMin && !valueMax) return null;
  const currencyRaw =
    salary?.text('currency', 'value.currency') ?? job.text('salaryCurrency') ?? parsePrice(raw).currency;
  const period = salary?.text('value.unitText', 'unitText')?.toLowerCase();
  return {
    raw,
    valueMin,
    valueMax,
    rateType: PERIODS.get(period) ?? period,
    currency: currencyCodeOf(currencyRaw ?? ''),
    currencyRaw,
  };
}

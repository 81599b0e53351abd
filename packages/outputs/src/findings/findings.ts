import type { StatValue } from '@crawlee-poet/core';
import { type Health, type Job, JobDamagedError, type JobReader, type Progress, readHealth } from '@crawlee-poet/job';
import { type Comparison, compare, type JobSample } from '../comparison/compare.ts';
import type { Finding } from '../comparison/finding.ts';
import { readProfile } from '../comparison/profile.ts';
import { constantFields, onlyOneItem } from './constant-fields.ts';
import { findingsOfComparison } from './fallen-fields.ts';
import { findingsOfFailureHandlers, findingsOfIncidents } from './incidents.ts';

/** The state with the findings that only the last run could know of, such as a hook that threw. */
const OF_LAST_RUN = 'health/1/run-findings';

/** All that needs attention in a job. The result of a crawl, the terminal and the report are all made from this. */
export interface Assessment {
  health: Health;
  comparison?: Comparison;
  /** Those of the comparison, and then `others`. */
  findings: Finding[];
  others: Finding[];
}

export async function assess(
  job: JobReader,
  counts: { progress: Progress; stats: Record<string, StatValue> },
  baseline: JobSample | undefined,
): Promise<Assessment> {
  const health = await readHealth(job, counts);
  let damage: Finding[] = [];
  const noteDamage = (error: unknown): undefined => {
    if (!(error instanceof JobDamagedError)) throw error;
    damage = [{ kind: 'job-damaged', message: error.message }];
  };
  const values = baseline?.values && (await readProfile(job).catch(noteDamage));
  const comparison = baseline && compare(baseline, { ...health, values });
  const compared = comparison ? [...findingsOfComparison(comparison), ...comparison.values] : [];
  const constant = (await constantFields(job, counts.progress, health.rows).catch(noteDamage)) ?? [];
  const others = [
    ...damage,
    ...constant.filter(
      (finding) => !compared.some((one) => isAboutSameField(one, finding)) && !wasConstant(finding, baseline),
    ),
    ...(baseline ? [] : onlyOneItem(counts.progress, counts.stats)),
    ...findingsOfIncidents(counts.stats),
    ...(await findingsOfFailureHandlers(job, counts.stats)),
  ];
  return { health, comparison, findings: [...compared, ...others], others };
}

export async function findingsOfLastRun(job: JobReader): Promise<Finding[]> {
  return (await job.getState<Finding[]>(OF_LAST_RUN)) ?? [];
}

/** Stores them for the report, in place of the last run's. */
export async function keepFindingsOfRun(job: Job, findings: Finding[]): Promise<void> {
  if (findings.length || (await findingsOfLastRun(job)).length) await job.setState(OF_LAST_RUN, findings);
}

function isAboutSameField(a: Finding, b: Finding): boolean {
  return a.kind === b.kind && a.field === b.field && a.site === b.site;
}

/** A baseline is a crawl that its user has accepted, so what was the same on all its pages may stay so. */
function wasConstant({ site = '', field = '', message }: Finding, baseline: JobSample | undefined): boolean {
  return !!baseline?.values?.groups.some((group) => {
    const values = group.site === site ? group.pages.flatMap(({ items }) => items.map((item) => item[field]?.[3])) : [];
    const [only, other] = new Set(values.filter(Boolean));
    return values.length > 1 && !!only && !other && message.includes(only.replace(/…$/, ''));
  });
}

import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { stableJson, warn } from '@crawlee-poet/core';
import type { Job } from '@crawlee-poet/job';
import { dependencyNames } from '../requests/fingerprint.ts';
import type { Settings } from '../settings/settings.ts';
import type { Setup } from './setup.ts';

/**
 * How a job's earlier runs fingerprinted requests and chose fields. It is stored as the state `terms`, and is part of
 * the job's format.
 */
interface RunConditions {
  /** By handler, the names of its dependencies when the job first met it. */
  asked: Record<string, string[]>;
  /** A digest of what decides which URLs are one page. */
  urlRules: string;
  /** With commas; empty for all. */
  fields: string;
  /** The setting `sessionLocation` as JSON; empty for none. */
  location: string;
  /** Whether headers are part of fingerprints. Absent in a job of the first release. */
  headersCount?: boolean;
}

const STATE = 'terms';

/** Keeps the fingerprints of a job's requests as they were, although a handler now asks for other things or the job is old. */
export async function keepFingerprints({ requests }: Setup, job: Job): Promise<void> {
  const earlier = await job.getState<RunConditions>(STATE);
  requests.keepAsking(earlier?.asked ?? {});
  requests.headersCount = earlier ? !!earlier.headersCount : !(await job.getState('seeded'));
}

/** Stores this run's conditions in the job, and warns of changes that make its items differ from the earlier ones. */
export async function saveRunConditions({ handlers, settings, requests }: Setup, job: Job): Promise<void> {
  const earlier = await job.getState<RunConditions>(STATE);
  const asked = [...handlers.byName].map(([name, { dependencies }]) => [name, dependencyNames(dependencies)]);
  const conditions: RunConditions = {
    asked: { ...Object.fromEntries(asked), ...earlier?.asked },
    urlRules: digestOfUrlRules(settings),
    fields: settings.fields?.join(',') ?? '',
    location: settings.sessionLocation ? stableJson(settings.sessionLocation) : '',
    headersCount: requests.headersCount,
  };
  if (earlier && earlier.urlRules !== conditions.urlRules) {
    warn(
      'The URL rules are not those that this job has run with. Pages that it knows may be fetched again, and give ' +
        'another item if that has changed. "uniqueItems" drops those.',
    );
  }
  if (earlier && earlier.fields !== conditions.fields) {
    const named = (fields: string) => (fields ? `only ${fields}` : 'all fields');
    warn(
      `This job has stored ${named(earlier.fields)}, and this run stores ${named(conditions.fields)}. It will hold both.`,
    );
  }
  if (earlier && earlier.location !== conditions.location) {
    warn(
      `This job has run with ${earlier.location || 'no location'}, and what it has done is not fetched again for ` +
        'another "sessionLocation". Name a new job for that.',
    );
  }
  await job.setState(STATE, conditions);
}

function digestOfUrlRules({ urlRules, ignoreTrackingParameters, baseFingerprint }: Settings): string {
  const files = urlRules.map((file) => readFileSync(file, 'latin1').replace(/\s+/g, ''));
  return hash('sha256', JSON.stringify([files, ignoreTrackingParameters, !!baseFingerprint]), 'base64url').slice(0, 12);
}

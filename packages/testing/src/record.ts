import {
  HttpClient,
  HttpRequest,
  JsonResponses,
  messageOf,
  nameOf,
  PageParams,
  RequestUrl,
  ResponseUrl,
  Screenshot,
  Stats,
  type Type,
  UsageError,
} from '@crawlee-poet/core';
import type { Injector, RequestScope, Step } from '@crawlee-poet/injector';
import { type Difference, differences } from './compare.ts';
import { findPage, type PageSources } from './find-page.ts';
import type { Fixture, Recording, Result } from './fixture.ts';
import { isResponse, Player } from './player.ts';
import { Recorder } from './recorder.ts';
import { play } from './replay.ts';
import { planPage, runPage } from './run-page.ts';
import { requestRecord, withoutSecrets } from './secrets.ts';

export interface RecordOptions extends PageSources {
  /** How long the page may take, in seconds. */
  timeout: number;
}

export interface Recorded {
  fixture: Fixture;
  /** Where a replay departs from what the page gave live, which is `expected` here. */
  drift: Difference[];
}

/** The inputs that every replay makes again. */
const REBUILT: readonly Type[] = [
  RequestUrl,
  ResponseUrl,
  HttpRequest,
  HttpClient,
  PageParams,
  Stats,
  AbortSignal,
  Screenshot,
  JsonResponses,
];

/**
 * Runs the page that serves an item, and records what it saw. The expectation is taken from a replay, so a fixture
 * that could not pass is never made, and no secret reaches it by way of the item.
 */
export async function record(
  injector: Injector,
  asked: Type,
  world: RequestScope,
  options: RecordOptions,
): Promise<Recorded> {
  const { url } = world.request;
  const plan = planPage(injector, asked, url);
  const time = new Date().toISOString();
  const pageParams = withoutSecrets({ ...world.pageParams });
  const recorder = new Recorder(world);
  const seen = await runPage(injector, plan, recorder, { time, timeout: options.timeout });

  const steps = [...reachable(plan.args)];
  const classes = steps.flatMap((step) => (step.kind === 'class' ? [step.type] : []));
  const rules = injector.registry.matches(url).filter(({ rule }) => classes.includes(rule.use));
  const own = rules.find(({ rule }) => rule.use === plan.page)?.rule;
  const sources = rules.sort((a, b) => a.id - b.id).flatMap(({ rule }) => rule.source ?? []);
  const recording: Recording = {
    page: plan.page.name,
    askedFor: asked.name,
    item: own?.toReturn?.name,
    sources: [...new Set([...sources, ...(own ? [] : await filesOf(plan.page, injector, options))])],
    time,
    request: requestRecord(world.request),
    pageParams,
    live: [...new Set(steps.flatMap(liveName))].sort(),
    ...(await recorder.finish()),
  };
  const fixture = await proven(recording, injector, options);
  return { fixture, drift: differences(seen, fixture.expected) };
}

/** Replays a recording as a test will, and leaves out what only the providers used, such as their logins. */
async function proven(recording: Recording, live: Injector, { load }: PageSources): Promise<Fixture> {
  const player = new Player(recording);
  let expected: Result;
  try {
    expected = await play(recording, await findPage(recording, { load }), player, live);
  } catch (cause) {
    throw new UsageError(
      `${recording.page} works live but not from its recording, so nothing was saved. It may depend on a cookie, on ` +
        `chance or on a registry that no file exports.\n${messageOf(cause).replace(' Save the fixture again.', '')}`,
      { cause },
    );
  }
  return {
    ...recording,
    inputs: recording.inputs.filter((input) => player.used.has(input) || isResponse(input)),
    extraRequests: recording.extraRequests.filter((exchange) => player.used.has(exchange)),
    expected,
  };
}

/** Where a page with no rule for the URL comes from: the file of another of its rules, or one that exports it. */
async function filesOf(page: Type, { registry }: Injector, { load, files = [] }: PageSources): Promise<string[]> {
  const source = registry.search({ use: page })[0]?.source;
  if (source) return [source];
  for (const file of files) if (Object.values(await load(file)).includes(page)) return [file];
  return [];
}

/** The steps that a replay may take: those of every fallback too, but none that only a provider needs. */
function reachable(first: readonly Step[]): Set<Step> {
  const steps = new Set(first);
  for (const step of steps) {
    const below = step.kind === 'choice' ? step.options.flatMap(ifPlannable) : step.kind === 'class' ? step.args : [];
    for (const one of below) steps.add(one);
  }
  return steps;
}

/** A fallback that cannot be planned was never reached, or the page would have failed. */
function ifPlannable(option: { step(): Step }): Step[] {
  try {
    return [option.step()];
  } catch {
    return [];
  }
}

function liveName(step: Step): string[] {
  const isLive = step.kind === 'service' || (step.kind === 'input' && !step.provider.stored);
  return isLive && !REBUILT.includes(step.type) ? [nameOf(step)] : [];
}

import { annotated, type Choice, nameOf, RulesRegistry, UsageError } from '@crawlee-poet/core';
import { Injector } from '@crawlee-poet/injector';
import { type FoundPage, findPage, type PageSources } from './find-page.ts';
import type { Recording, Result } from './fixture.ts';
import { NotRecordedError, Player, StandIn } from './player.ts';
import { type PagePlan, planPage, runPage } from './run-page.ts';

/** In seconds. It is what a crawl gives one request by default. */
export const REPLAY_TIMEOUT = 300;

export interface ReplayOptions extends PageSources {
  /** Gives the services and other inputs that a fixture cannot hold. */
  live?: Injector;
}

/** Runs today's code of a page on what was recorded. `page` is the name that it has today. */
export async function replay(recording: Recording, options: ReplayOptions): Promise<{ page: string; result: Result }> {
  const found = await findPage(recording, options);
  return { page: found.page.name, result: await play(recording, found, new Player(recording), options.live) };
}

export async function play(recording: Recording, found: FoundPage, player: Player, live?: Injector): Promise<Result> {
  const isLive = (wanted: Choice) => recording.live.includes(nameOf(wanted));
  const bridge = new StandIn(isLive, [], (wanted) => liveInput(wanted, live, player));
  const injector = await Injector.open({ registry: rulesFor(found), providers: [...player.providers(), bridge] });
  try {
    const plan = planned(injector, found, recording.request.url);
    const result = await runPage(injector, plan, player, { time: recording.time, timeout: REPLAY_TIMEOUT });
    if (player.miss) throw player.miss;
    return result;
  } catch (error) {
    throw player.miss ?? error;
  } finally {
    await injector.close();
  }
}

/** A fixture tests its own page, even where another has come to replace that. */
function rulesFor({ page, registry }: FoundPage): RulesRegistry {
  const rules = registry.getRules();
  const kept = rules.filter(({ insteadOf }) => insteadOf !== page);
  return kept.length < rules.length ? new RulesRegistry({ rules: kept }) : registry;
}

/** The planner's advice, to add a provider, would not help here. */
function planned(injector: Injector, { page }: FoundPage, url: string): PagePlan {
  try {
    return planPage(injector, page, url);
  } catch (error) {
    const [, input] = /^Cannot build (.+?) for .*no provider offers it/.exec(Object(error).message) ?? [];
    throw input ? new NotRecordedError(input) : error;
  }
}

function liveInput(wanted: Choice, live: Injector | undefined, player: Player): Promise<unknown> {
  const { type, annotation } = wanted;
  const dependencies = [annotation === undefined ? type : annotated(type, annotation)];
  try {
    if (!live) throw new Error('There are no providers.');
    const plan = live.plan({ name: 'the fixture', dependencies }, player.request.url);
    return live.resolve(plan, player).call(([value]) => value);
  } catch (cause) {
    throw new UsageError(
      `The page asks for ${nameOf(wanted)}, which a fixture cannot hold. Give poet the --spider that provides it, ` +
        'or give testFixtures() its { providers }.',
      { cause },
    );
  }
}

import { didYouMean, discover, isSubclass, type Type, UsageError, warn } from '@crawlee-poet/core';
import { Injector, type InputCache } from '@crawlee-poet/injector';
import type { Cleanup } from '../cleanup.ts';
import { rootOf } from '../items/unique-items.ts';
import { Requests } from '../requests/requests.ts';
import { registryOf, resolveSettings, type Settings, type SettingsInit } from '../settings/settings.ts';
import { Handlers } from '../spider/handler.ts';
import { Spider, type SpiderArgs, type SpiderClass } from '../spider/spider.ts';
import { warnOfUnusedMembers } from '../spider/usage-warnings.ts';
import { openCache } from './cache.ts';
import { JOB_CONTEXT_PROVIDER } from './job-context.ts';

export interface SetupOptions {
  urls?: readonly string[];
  args?: SpiderArgs;
  /** Over the spider's own settings. */
  settings?: SettingsInit;
  /** With false, the cache holds only what came from the network. */
  cachesOwnInputs?: boolean;
  /** Where `settings` were given, for error messages. Default: the command line. */
  settingsSource?: string;
  /** Under the spider's own settings. */
  config?: readonly [source: string, settings: SettingsInit];
}

/** A spider with its settings, rules and providers: all that needs neither a job nor the network. */
export interface Setup {
  readonly spider: Spider;
  readonly settings: Settings;
  readonly handlers: Handlers;
  readonly injector: Injector;
  readonly requests: Requests;
  readonly cache: InputCache | undefined;
}

export async function setUp(type: SpiderClass, options: SetupOptions, cleanup: Cleanup): Promise<Setup> {
  const spider = makeSpider(type, options);
  const settings = resolveSettings([
    options.config ?? ['the defaults', {}],
    [`${type.name}.settings`, spider.settings],
    [options.settingsSource ?? 'the command line', options.settings],
  ]);
  warnOfUnusedMembers(spider, settings);
  const handlers = new Handlers(type);
  const cache = openCache(settings, options.cachesOwnInputs);
  await discover(...settings.discover);
  const injector = await cleanup.closing(
    Injector.open({
      registry: registryOf(settings),
      providers: [JOB_CONTEXT_PROVIDER, ...settings.providers, ...spider.providers],
      fields: settings.fields,
      // Items are dropped by their probability and by their chosen attributes, whether or not those are written out.
      alsoFields: ['metadata', ...settings.uniqueItems.flatMap(([, attributes]) => attributes.map(rootOf))],
      services: new Map<Type, unknown>().set(Spider, spider).set(type, spider),
    }),
  );
  return { spider, settings, handlers, injector, cache, requests: new Requests(handlers, injector, settings) };
}

function makeSpider(type: SpiderClass, { args = {}, urls }: SetupOptions): Spider {
  if (typeof type !== 'function' || !isSubclass(type, Spider))
    throw new UsageError('A crawl needs a class that extends Spider.');
  const spider = new type(args);
  const declared = Object.keys(spider.args ?? {});
  for (const name of Object.keys(args)) {
    // An argument needs no default, so only a name that is near one is taken for a mistake.
    const hint =
      name.length > 1 &&
      !declared.includes(name) &&
      didYouMean(
        name,
        declared.filter((one) => !(one in args)),
      );
    if (hint) warn(`${type.name} has no default for the argument "${name}".${hint}`);
  }
  spider.args = { ...spider.args, ...args };
  if (urls?.length) spider.startUrls = [...urls];
  return spider;
}

import { callerFile, checkOptionNames, isSubclass, UrlMatcher, UsageError } from '@crawlee-poet/core';
import type { Settings } from '../settings/settings.ts';
import { SessionConfig } from './config.ts';

type ConfigClass = new (...args: ConstructorParameters<typeof SessionConfig>) => SessionConfig;

export interface SessionConfigOptions {
  exclude?: string | readonly string[];
  /** Higher wins. Default 500. */
  priority?: number;
  /** The config that this one replaces, on the URLs that both serve. Default: `SessionConfig`. */
  insteadOf?: ConfigClass;
}

const OPTIONS = ['exclude', 'priority', 'insteadOf'];

/** A rule's id is its class's place in this list, so the last one registered wins a tie. */
const registered: ConfigClass[] = [];
/** The files that have registered a config. */
export const sessionConfigFiles: Set<string> = new Set();
/** For each class, the rules that replace it. */
const overrides = new Map<ConfigClass, UrlMatcher<number>>();
const instancesByCrawl = new WeakMap<Settings, Map<ConfigClass, SessionConfig>>();

/**
 * Registers a `SessionConfig` for the URLs that match.
 *
 * @example \@sessionConfig('shop.example') class ShopSessions extends LocationSessionConfig { … }
 */
export function sessionConfig(
  include: string | readonly string[],
  options: SessionConfigOptions = {},
): (type: ConfigClass) => void {
  if (typeof include !== 'string' && !Array.isArray(include))
    throw new UsageError("@sessionConfig needs URL patterns, as in @sessionConfig('shop.example').");
  checkOptionNames('@sessionConfig', options, OPTIONS);
  const { insteadOf = SessionConfig, ...patterns } = options;
  return (type) => {
    if (![type, insteadOf].every((one) => typeof one === 'function' && isSubclass(one, SessionConfig)))
      throw new UsageError(`@sessionConfig on ${type.name}: the class and its "insteadOf" must extend SessionConfig.`);
    const matcher = overrides.get(insteadOf) ?? new UrlMatcher<number>();
    matcher.addOrUpdate(registered.length, { include, ...patterns });
    overrides.set(insteadOf, matcher);
    registered.push(type);
    const source = callerFile();
    if (source) sessionConfigFiles.add(source);
  };
}

/** The config of a URL, in the crawl that has these settings. */
export function configFor(url: string, settings: Settings): SessionConfig {
  const type = classFor(url);
  const instances = instancesByCrawl.get(settings) ?? new Map<ConfigClass, SessionConfig>();
  const config = instances.get(type) ?? new type(settings);
  instancesByCrawl.set(settings, instances.set(type, config));
  return config;
}

/** Whether any config is registered. Most crawls have none, and need not match their links against nothing. */
export function hasConfigs(): boolean {
  return registered.length > 0;
}

/** Overrides chain: the class that replaces the default may be replaced in its turn. */
function classFor(url: string, type: ConfigClass = SessionConfig, passed: ConfigClass[] = []): ConfigClass {
  const next = registered[overrides.get(type)?.match(url) ?? -1];
  return next && !passed.includes(next) ? classFor(url, next, [...passed, type]) : type;
}

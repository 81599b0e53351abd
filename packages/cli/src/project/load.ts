import '@crawlee-poet/spiders';
import { pathToFileURL } from 'node:url';
import * as core from '@crawlee-poet/core';
import {
  didYouMean,
  discover,
  genericRegistry,
  ItemPage,
  isItemClass,
  isSubclass,
  itemClassOf,
  printable,
  RulesRegistry,
  type Type,
  UsageError,
} from '@crawlee-poet/core';
import {
  isSpider,
  loadSpider,
  type SettingsInit,
  type SpiderClass,
  type StandaloneOptions,
  settingFromText,
  settingsSchema,
} from '@crawlee-poet/engine';
import * as generic from '@crawlee-poet/generic';
import { defaultOf, enableTypeScript, exportsOf, isScriptName, loadConfig, noteUsed } from '@crawlee-poet/loader';
import type { ProjectFlags } from '../flags/page.ts';

/** What was loaded for some options: the files' exports, and the registry that their settings choose. */
const loaded = new WeakMap<StandaloneOptions, { exports: unknown[]; registry: SettingsInit['registry'] }>();

/**
 * Loads the spider, `poet.config.ts` and the page objects, in a crawl's order. Without `--spider`, a lone spider among
 * the files of `--pages` lends its settings and providers, which its pages may need.
 */
export async function standaloneOptions(flags: ProjectFlags): Promise<StandaloneOptions> {
  enableTypeScript();
  const args = flags.arg ?? {};
  const settings: SettingsInit = Object.fromEntries(
    Object.entries(flags.set ?? {}).map(([name, text]) => [name, settingFromText(name, text)]),
  );
  const named = flags.spider ? await loadSpider(flags.spider) : undefined;
  const config: [source: string, settings: SettingsInit] = await loadConfig();
  const namedSettings = named && new named(args).settings;
  const ofSettings = await exportsAt([config[1], namedSettings, settings].flatMap(placesIn));
  const ofPages = await exportsAt(flags.pages ?? []);
  const [spider, own] = named ? [named, namedSettings] : loneSpider(ofPages, args);
  const ofSpider = await exportsAt([
    ...placesIn(own),
    ...(flags.spider && isScriptName(flags.spider) ? [flags.spider] : []),
  ]);
  const options = { spider, args, config, settings };
  const registry = settings.registry ?? own?.registry ?? config[1].registry;
  loaded.set(options, { exports: [...ofSettings, ...ofPages, ...ofSpider], registry });
  return options;
}

/** A bad value is reported when the settings are resolved. */
function placesIn(settings: SettingsInit | undefined): string[] {
  return settingsSchema.shape.discover.safeParse(settings?.discover).data ?? [];
}

async function exportsAt(places: string[]): Promise<unknown[]> {
  places.forEach(noteUsed);
  const modules = await Promise.all((await discover(...places)).map((file) => import(pathToFileURL(file).href)));
  return modules.flatMap((module) => [defaultOf(module), ...Object.values(exportsOf(module))]);
}

function loneSpider(exports: unknown[], args: Record<string, string>): [SpiderClass?, SettingsInit?] {
  const [only, other] = new Set(exports.filter(isSpider));
  if (!only || other) return [];
  try {
    return [only, new only(args).settings];
  } catch {
    // Nobody asked for this spider, so the arguments that it lacks must not keep its pages from being used.
    return [];
  }
}

/** Every registry that has a name, and the one that the settings choose. */
export function registriesOf(options: StandaloneOptions): RulesRegistry[] {
  const { registry } = loaded.get(options) ?? {};
  return [...new Set([...RulesRegistry.all.values(), ...(registry instanceof RulesRegistry ? [registry] : [])])];
}

const isItemOrPage = (value: unknown): value is Type =>
  typeof value === 'function' && (isItemClass(value) || isSubclass(value as Type, ItemPage));

/** The item or page class with this name. The user's own classes go before the built-in ones. */
export function typeNamed(name: string, options: StandaloneOptions): Type {
  const builtIn = typesAmong([...Object.values(core), ...Object.values(generic)], [genericRegistry]);
  const own = typesAmong(loaded.get(options)?.exports ?? [], registriesOf(options)).filter(
    (type) => !builtIn.includes(type),
  );
  const [found, twin] = own.filter((type) => type.name === name);
  if (twin) throw new UsageError(`Two classes are named ${name}. Rename one, or load only its file with --pages.`);
  const type = found ?? builtIn.find((one) => one.name === name);
  if (type) return type;
  const names = [...own, ...builtIn].map((one) => one.name);
  const advice = didYouMean(name, names) || ' If it is your own, export it and name its file with --pages.';
  throw new UsageError(`There is no item or page class "${printable(name)}".${advice}`);
}

function typesAmong(values: unknown[], registries: RulesRegistry[]): Type[] {
  const ofRules = registries.flatMap((rules) =>
    [...rules].flatMap((rule) => [rule.use, rule.insteadOf, rule.toReturn]),
  );
  const types = [...values, ...ofRules].filter(isItemOrPage);
  return [...new Set([...types, ...types.flatMap((type) => itemClassOf(type) ?? [])])];
}

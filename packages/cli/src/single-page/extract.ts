import { createRequire } from 'node:module';
import { join } from 'node:path';
import {
  definitionOf,
  didYouMean,
  fieldNamesOf,
  fieldOfPath,
  genericRegistry,
  Item,
  isItemClass,
  messageOf,
  noteViolations,
  printable,
  type RulesRegistry,
  stringifyJson,
  type Type,
  tableOf,
  UsageError,
} from '@crawlee-poet/core';
import { Standalone, type StandaloneOptions } from '@crawlee-poet/engine';
import { itemFrom, type Resolution } from '@crawlee-poet/injector';
import { noteUsed } from '@crawlee-poet/loader';
import type { PageFlags } from '../flags/page.ts';
import { typeNamed } from '../project/load.ts';
import { report } from '../terminal/errors.ts';
import { guardConsole, say, warning } from '../terminal/messages.ts';
import { exit, printJson } from '../terminal/stdout.ts';
import { paint } from '../terminal/style.ts';
import { failure, PageRun, pageOptions, targetFor } from './page-run.ts';
import { type PageSource, sourceOf } from './source.ts';

export interface ExtractFlags extends PageFlags {
  fields?: string;
  watch?: boolean;
}

/** What the built-in spiders drop. */
const IMPROBABLE = 0.1;

/** Runs `poet extract` once, and returns its exit code. A watched run is given the folder that its runs share. */
export async function runExtract(page: string, flags: ExtractFlags, watchFolder?: string): Promise<number> {
  guardConsole({ stdoutHasData: true });
  // Node would print a stray error as it is, with whatever a site put in its message.
  process.on('uncaughtException', (error) => exit(report(error)));
  // CommonJS files pass no module hook.
  if (watchFolder) process.on('exit', () => Object.keys(createRequire(import.meta.url).cache).forEach(noteUsed));
  const source = await sourceOf(page, flags);
  const options = await pageOptions(flags);
  if (watchFolder) cacheByDefault(options, join(watchFolder, 'cache'));
  const type = typeNamed(flags.item, options);
  return Standalone.use(options, async (standalone) => {
    try {
      await extract(new PageRun(standalone, source, { pageParams: flags.param }), type);
      return 0;
    } catch (error) {
      say(`${paint('red', 'error:')} ${failure(error)}`);
      return error instanceof UsageError ? 2 : 1;
    }
  });
}

/** The lowest layer of settings, so that a cache of the user's own goes first. */
function cacheByDefault(options: StandaloneOptions, cache: string): void {
  const [name, config] = options.config ?? ['the defaults', {}];
  // An edit to a provider has to show, so its results are made again.
  options.cachesOwnInputs = false;
  if (!config.cache) options.config = [name, { ...config, cache, cacheLifetime: undefined }];
}

async function extract(run: PageRun, type: Type): Promise<void> {
  const { settings, injector } = run.standalone.network;
  const fields = settings.fields?.length ? settings.fields : undefined;
  const target = targetFor('extract', type);
  const { item, resolution } = await run.run(target, async (scope) => {
    const resolution = run.resolve(target, scope);
    if (fields) checkFields(fields, type, resolution);
    return { resolution, item: await resolution.call(([built]) => itemFrom(type, built)) };
  });
  for (const line of originOf(item, resolution, run.source, injector.registry)) say(line);
  if (item instanceof Item) for (const doubt of warningsAbout(item, fields)) say(warning(doubt));
  await printJson(toJson(item, fields));
}

function checkFields(fields: readonly string[], type: Type, { plan }: Resolution): void {
  const [step] = plan.args;
  const owner = (step?.kind === 'choice' && step.options[0]?.step().type) || type;
  const known = isItemClass(owner) ? [...definitionOf(owner).fields.keys()] : fieldNamesOf(tableOf(owner));
  const unknown = fields.find((name) => !known.includes(name));
  if (unknown && known.length)
    throw new UsageError(`${type.name} has no field "${unknown}".${didYouMean(unknown, known)}`);
}

/** Says which page gave the item, and what to do if that is not the one that the user meant. */
function* originOf(
  item: unknown,
  resolution: Resolution,
  source: PageSource,
  registry: RulesRegistry,
): Generator<string> {
  const [step] = resolution.plan.args;
  if (step?.kind !== 'choice') return;
  const { name = step.type.name, fellBack } = resolution.originOf(step);
  for (const page of fellBack) yield printable(`Fell back from ${page}`);
  yield `${item instanceof Item ? item.constructor.name : 'An item'} from ${paint('bold', printable(name))}`;
  const isGeneric = [...genericRegistry].some(({ use }) => use.name === name);
  if (!isGeneric || fellBack.length || ![...registry].length) return;
  const hasAddress = !source.saved || source.saved.addressFrom;
  yield hasAddress
    ? `None of your rules gives ${step.type.name} at this URL. "poet explain" says why.`
    : 'The file has no address for your rules to match. Give one with --url.';
}

function* warningsAbout(item: Item, fields: readonly string[] | undefined): Generator<string> {
  const { probability } = (item as { metadata?: { probability?: number | null } | null }).metadata ?? {};
  if (probability != null && probability < IMPROBABLE)
    yield `The page is unlikely to hold one ${item.constructor.name} (probability ${probability}).`;
  for (const [path, messages] of Object.entries(noteViolations(item))) {
    if (!fields || fields.includes(fieldOfPath(path))) yield `${path}: ${messages.join('; ')}`;
  }
}

/** Indented for a person, and on one line for a program, as a crawl writes it. */
function toJson(item: unknown, fields: readonly string[] | undefined): string {
  const data = item instanceof Item ? item.toJSON() : item;
  const shown = fields ? Object.fromEntries(fields.map((name) => [name, Object(data)[name]])) : data;
  try {
    return stringifyJson(shown ?? null, null, process.stdout.isTTY ? 2 : undefined);
  } catch (cause) {
    throw new UsageError(`The item cannot be written as JSON: ${messageOf(cause)}`, { cause });
  }
}

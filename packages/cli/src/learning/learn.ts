import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { pathToFileURL } from 'node:url';
import { counted, printable, RulesRegistry, type Type, UsageError, withoutPasswords } from '@crawlee-poet/core';
import { Standalone } from '@crawlee-poet/engine';
import { scopeAround } from '@crawlee-poet/injector';
import { type Example, type Learned, learn, learnSiteWith, navigationOf } from '@crawlee-poet/learn';
import { record, writeFixture } from '@crawlee-poet/testing';
import { loadPages } from '../fixtures/pages.ts';
import type { PageFlags } from '../flags/page.ts';
import { typeNamed } from '../project/load.ts';
import { pageOptions } from '../single-page/page-run.ts';
import { type PageSource, sourceOf } from '../single-page/source.ts';
import { guardConsole, say, warning } from '../terminal/messages.ts';
import { print } from '../terminal/stdout.ts';
import { POET, paint, quoted } from '../terminal/style.ts';
import { examplesInFile, examplesInWords, type GivenExample } from './examples.ts';
import { writeSource } from './files.ts';
import { fetchPage, inputFor, type Page, readGeneric } from './pages.ts';
import { learnedLines, missedLine } from './report.ts';
import { sampleSite } from './sample.ts';

export interface LearnFlags extends Omit<PageFlags, 'item' | 'param'> {
  examples?: string;
  item?: string;
  name?: string;
  output?: string;
  force?: boolean;
  fixtures?: boolean;
  dir: string;
  render?: boolean;
}

/** Of a sample of a site, only so many pages become fixtures of each class. */
const MAX_FIXTURES = 3;

/** Runs `poet learn`, and returns its exit code. */
export async function runLearn(words: string[], flags: LearnFlags): Promise<number> {
  // Fixtures are recorded in UTC.
  process.env.TZ = 'UTC';
  guardConsole({ stdoutHasData: true });
  const given = [...(flags.examples ? examplesInFile(flags.examples) : []), ...examplesInWords(words)];
  const hasValues = given.some(({ values }) => Object.keys(values ?? {}).length);
  checkUsage(given, hasValues, flags);
  const output = flags.output === '-' ? undefined : flags.output;
  const overwrite = !!output && (await mayOverwrite(output, flags));
  const sources: PageSource[] = [];
  for (const { page } of given) sources.push(await sourceOf(page, flags));
  const options = await pageOptions({ ...flags, item: '' });
  const item = flags.item === undefined ? undefined : typeNamed(flags.item, options);
  if (!hasValues) navigationOf(item as Type);

  return Standalone.use(options, async (standalone) => {
    const fetch = (source: PageSource) => fetchPage(standalone, source, inputFor(flags));
    const examples: Example[] = [];
    for (const [at, source] of sources.entries())
      examples.push({ page: await fetch(source), values: given[at]?.values });
    const pages = examples.map(({ page }) => page);
    let learned: Learned;
    if (hasValues) learned = learn(examples, { name: flags.name, item });
    else {
      const sample = await sampleSite(pages[0] as Page, item as Type, (url) => fetch({ url }));
      pages.push(...sample.itemPages, ...sample.listings);
      learned = await learnSiteWith(readGeneric, { ...sample, item: item as Type, name: flags.name });
    }
    for (const line of [...learnedLines(learned.fields), ...learned.missed.map(missedLine)]) say(line);
    if (!learned.source) {
      const why = hasValues ? '' : ' The pages agree on no selector. Give the values of one page.';
      say(`${paint('red', 'error:')} No field was learned, so nothing was written.${why}`);
      return 1;
    }
    if (!hasValues && new Set(learned.fields.map(({ page }) => page)).size < 2) {
      const kind = learned.fields.some(({ page }) => page.endsWith('NavigationPage')) ? 'item pages' : 'listings';
      say(warning(`No selector is safe for the site’s ${kind}, so a crawl reads them with the generic page.`));
    }
    if (!pages.some(({ url }) => /^https?:/.test(url))) {
      say(warning('The page has no address, so the class has no rule. Give one with --url.'));
    }
    if (output) {
      writeSource(output, learned.source, { overwrite });
      say(`${paint('green', 'Wrote')} ${printable(output)}`);
      await offerFixtures(standalone, output, fixturePages(learned, pages, hasValues), flags);
    } else await print(learned.source);
    return learned.missed.length ? 1 : 0;
  });
}

function checkUsage(given: GivenExample[], hasValues: boolean, { item, url, output, fixtures }: LearnFlags): void {
  if (!given.length) throw new UsageError('Name a page and its values, as in: poet learn <url> name="Steel kettle"');
  if (!hasValues && (!item || given.length > 1)) {
    throw new UsageError(
      'Give values, as in name="Steel kettle", or one address and --item Product to sample the site.',
    );
  }
  if (url && given.length > 1)
    throw new UsageError('--url is the address of one saved file, and there are several pages.');
  if (fixtures && (!output || output === '-'))
    throw new UsageError('--fixtures needs a file for the page object: add -o.');
  if (output && output !== '-' && !/\.m?ts$/.test(output)) {
    throw new UsageError(`A page object is written as TypeScript, so end the name ${output} with .ts.`);
  }
}

async function mayOverwrite(file: string, { force }: LearnFlags): Promise<boolean> {
  if (!existsSync(file)) return false;
  if (statSync(file).isDirectory()) throw new UsageError(`${file} is a folder. Name a file in it.`);
  if (force || (await confirm(`${file} exists. Overwrite it?`, false))) return true;
  throw new UsageError(`${file} exists already. Choose another name, or add --force to overwrite it.`);
}

/** False where nobody is there to ask. */
async function confirm(question: string, byDefault: boolean): Promise<boolean> {
  if (!process.stdin.isTTY || !process.stderr.isTTY) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  // Ctrl-C and Ctrl-D close the prompt with no answer.
  const closed = new Promise<string>((done) => terminal.once('close', () => done('n')));
  const asked = terminal.question(`${printable(question)} ${byDefault ? '[Y/n]' : '[y/N]'} `).catch(() => 'n');
  const answer = (await Promise.race([asked, closed])).trim();
  terminal.close();
  return answer ? /^y/i.test(answer) : byDefault;
}

/** For each class, the pages that show its fields. Each page of a sample must show a field that those before it lack. */
function fixturePages({ fields }: Learned, pages: Page[], isGiven: boolean): Map<string, Page[]> {
  const classes = new Set(fields.map(({ page }) => page));
  return new Map(
    [...classes].map((name) => {
      const own = fields.filter(({ page }) => page === name);
      const all = own[0]?.values.map(({ url }) => url) ?? [];
      const firsts = own.flatMap(({ values }) => values.find(({ texts }) => texts.length)?.url ?? []);
      const urls = isGiven ? all : [...new Set([...firsts, ...all])].slice(0, MAX_FIXTURES);
      return [name, urls.flatMap((url) => (/^https?:/.test(url) && pages.find((page) => page.url === url)) || [])];
    }),
  );
}

async function offerFixtures(
  standalone: Standalone,
  file: string,
  pages: Map<string, Page[]>,
  flags: LearnFlags,
): Promise<void> {
  const count = [...pages.values()].flat().length;
  if (!count || flags.fixtures === false) return;
  if (
    !flags.fixtures &&
    !(await confirm(`Save ${counted(count, 'fixture')} in ${flags.dir}? poet repair needs them.`, true))
  ) {
    say('poet repair needs a fixture of today’s layout. Add --fixtures next time, or run:');
    for (const [name, [page]] of pages) {
      const command = [
        `${POET} fixture save`,
        quoted(withoutPasswords(page?.url ?? '')),
        '--pages',
        quoted(file),
        '--item',
        name,
      ];
      say(`  ${printable(command.join(' '))}`);
    }
    return;
  }
  // The project may have loaded the file that was overwritten. The query gets the new one, whose rules are then the later.
  RulesRegistry.warnsOfTies = false;
  const exports = await import(`${pathToFileURL(resolve(file)).href}?learned`);
  const load = async (other: string) => (resolve(other) === resolve(file) ? exports : loadPages(other));
  const { injector, settings } = standalone.network;
  for (const [name, responses] of pages) {
    for (const response of responses) {
      const options = { load, files: [resolve(file)], timeout: settings.handlerTimeout };
      const { fixture } = await record(injector, exports[name], scopeAround(response), options);
      say(`${paint('green', 'Saved')} ${printable(writeFixture(flags.dir, fixture))}`);
    }
  }
}

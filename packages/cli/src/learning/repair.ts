import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { counted, printable, RulesRegistry, type Type, UsageError, withoutPasswords } from '@crawlee-poet/core';
import { Standalone } from '@crawlee-poet/engine';
import { type FieldRepair, repairWith } from '@crawlee-poet/learn';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { loadProject } from '../fixtures/pages.ts';
import type { ProjectFlags } from '../flags/page.ts';
import { failure } from '../single-page/page-run.ts';
import { sourceOf } from '../single-page/source.ts';
import { say, warning } from '../terminal/messages.ts';
import { print, withoutControlCodes } from '../terminal/stdout.ts';
import { POET, paint, quoted } from '../terminal/style.ts';
import { PageChecker } from './check.ts';
import { loadAs, writeSource } from './files.ts';
import { fetchPage, type Page, readGeneric } from './pages.ts';
import { repairLines } from './report.ts';
import { couldMake, inputOf, type Subject, serves, subjectFor, subjectsIn } from './subjects.ts';

export interface RepairFlags extends ProjectFlags {
  write?: boolean;
  page?: string[];
  job?: string;
  baseline?: string;
  redis?: string;
  item?: string;
  dir: string;
}

/** Runs `poet repair`, and returns its exit code. */
export async function runRepair(file: string, flags: RepairFlags): Promise<number> {
  if (!flags.job !== !flags.baseline)
    throw new UsageError('--job and --baseline go together: a crawl, and an earlier one.');
  const options = await loadProject(flags);
  // The repaired copy of the file registers the same rules again.
  RulesRegistry.warnsOfTies = false;
  return Standalone.use(options, async (standalone) => {
    const subjects = await gather(file, standalone, flags);
    const original = readSource(file);
    let source = original;
    let left = 0;
    for (const subject of subjects) {
      const after = await fetchAll(standalone, subject);
      const result = after.length ? await repairOne(standalone, subject, after, { file, source }) : undefined;
      if (!result)
        say(`${paint('red', 'error:')} No page of ${subject.page.name} could be read. Name one with --page.`);
      else if (!result.fields.length) say(`${subject.page.name} works on ${counted(after.length, 'page')}.`);
      for (const field of result?.fields ?? []) say(repairLines(subject.page.name, field).join('\n'));
      left += result?.fields.filter(({ isRepaired }) => !isRepaired).length ?? 1;
      source = result?.source ?? source;
    }
    if (source !== original) await finish(file, original, source, flags);
    return left ? 1 : 0;
  });
}

function readSource(file: string): string {
  const bytes = readFileSync(file);
  if (!isUtf8(bytes)) throw new UsageError(`${file} is not UTF-8, so it cannot be edited safely. Convert it first.`);
  return bytes.toString();
}

/** The page objects of which something is known, each with the pages to look at. */
async function gather(file: string, standalone: Standalone, flags: RepairFlags): Promise<Subject[]> {
  const { injector } = standalone.network;
  const { job, baseline, redis } = flags;
  const all = await subjectsIn(file, injector, flags);
  for (const { page, items, sources } of job && baseline ? all : []) {
    const { jobEvidence } = await import('./jobs.ts');
    const isOwn = (url: string, item: object) => serves(injector, page, url) && couldMake(page, item);
    const evidence = await jobEvidence({ job: job as string, baseline: baseline as string, redis }, page.name, isOwn);
    for (const [url, item] of evidence.items) items.set(url, item);
    sources.push(...evidence.urls.map((url) => ({ url })));
  }
  const subjects = all.filter(({ items }) => items.size);
  if (!subjects.length) {
    throw new UsageError(
      `Nothing shows what ${file} used to give: ${flags.dir} has no fixture of it` +
        (job
          ? ', and the baseline has no item of it with a "url".'
          : '. Name a crawl that worked, with --job and --baseline.'),
    );
  }
  for (const { page, sources } of all.filter((one) => !subjects.includes(one))) {
    const fell = sources.length ? 'Its fields fell, but it' : 'It';
    say(warning(`${page.name} is not checked. ${fell} has no fixture and no item in a baseline.`));
    if (sources.length) process.exitCode = 1;
  }
  for (const text of flags.page ?? []) {
    const source = await sourceOf(text, {});
    const serving = subjects.filter(({ page }) => source.saved || serves(injector, page, source.url));
    if (!serving.length)
      throw new UsageError(`No rule in ${file} matches ${withoutPasswords(source.url)}. Check its patterns.`);
    subjectFor(source.url, serving).sources.unshift(source);
  }
  return subjects;
}

async function fetchAll(standalone: Standalone, { page, sources }: Subject): Promise<Page[]> {
  const pages: Page[] = [];
  for (const [at, source] of sources.entries()) {
    if (sources.findIndex(({ url }) => url === source.url) < at) continue;
    const input = inputOf(standalone.network.injector, page, source.url);
    await fetchPage(standalone, source, input).then(
      (response) => pages.push(response),
      (error) => say(warning(`Skipped a page: ${failure(error)}`)),
    );
  }
  return pages;
}

async function repairOne(
  standalone: Standalone,
  subject: Subject,
  after: Page[],
  { file, source }: { file: string; source: string },
): Promise<{ source: string; fields: FieldRepair[] } | undefined> {
  const { page, before, items } = subject;
  const refused = new Map<string, FieldRepair>();
  for (;;) {
    const result = await repairWith(readGeneric, { source, page, before, items, after, skip: [...refused.keys()] });
    if (!refused.size)
      for (const url of result.ignored) say(warning(`Skipped ${url}: it is another kind of page now.`));
    const pages = after.filter(({ url }) => !result.ignored.includes(url));
    if (!pages.length) return undefined;
    const checker = new PageChecker(standalone, subject, pages);
    const repaired = result.source === source ? page : await classIn(standalone, file, result.source, page);
    const count = refused.size;
    for (const field of result.fields) {
      const [name = ''] = field.name.split('.');
      const reason = field.isRepaired && name !== 'validateInput' && (await checker.faultOf(repaired, name));
      if (reason) refused.set(name, { ...field, isRepaired: false, reason });
    }
    if (refused.size > count) continue;
    const fields = [...result.fields, ...refused.values()];
    return { source: result.source, fields: [...fields, ...(await checker.leftovers(repaired, fields))] };
  }
}

/** A class as it would be in the repaired file. It is found by its export or by its rule. */
async function classIn({ network }: Standalone, file: string, source: string, { name }: Type): Promise<Type> {
  const { registry } = network.injector;
  const known = new Set(registry.getRules());
  const exported = Object.values(await loadAs(file, source));
  const added = registry.getRules().filter((rule) => !known.has(rule));
  for (const rule of added) registry.removeRule(rule);
  return [...exported, ...added.map(({ use }) => use)].find(
    (one) => typeof one === 'function' && one.name === name,
  ) as Type;
}

async function finish(file: string, original: string, source: string, { write, dir }: RepairFlags): Promise<void> {
  const diff = createTwoFilesPatch(file, file, original, source, undefined, undefined, {
    headerOptions: FILE_HEADERS_ONLY,
  });
  await print(process.stdout.isTTY ? withoutControlCodes(diff.replaceAll('\r\n', '\n')) : diff);
  if (!write) return say(`Nothing was changed. Add --write to change ${printable(quoted(file))}.`);
  if (readSource(file) !== original)
    throw new UsageError(`${file} was edited meanwhile, so it was left. Run this again.`);
  writeSource(file, source, { overwrite: true });
  say(`${paint('green', 'Wrote')} ${printable(file)}. Save a fixture of the new layout with:`);
  const folder = dir === 'fixtures' ? '' : ` --dir ${quoted(dir)}`;
  say(printable(`  ${POET} fixture save <a page's URL> --pages ${quoted(file)}${folder}`));
}

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { HttpResponse, messageOf, Product, printable, UsageError } from '@crawlee-poet/core';
import { Injector, scopeAround } from '@crawlee-poet/injector';
import { CONFIG_NAMES, loadFile } from '@crawlee-poet/loader';
import { record, writeFixture } from '@crawlee-poet/testing';
import { getTsconfig } from 'get-tsconfig';
import { say, warning } from '../terminal/messages.ts';
import { packed, paint, quoted, width } from '../terminal/style.ts';
import { CONFIG_FILE, FILES, PAGE_FILE, SAMPLE } from './files.ts';
import { PackageFile } from './manifest.ts';

type FileStatus = 'created' | 'extended' | 'kept';

const FIXTURE = 'fixtures/ShopProductPage/lamp';

/** Runs `poet init`. */
export async function runInit(folder: string): Promise<void> {
  const packageFile = new PackageFile(folder);
  const statuses = new Map<string, FileStatus>();
  try {
    for (const [name, text] of Object.entries(FILES)) statuses.set(name, create(folder, name, text));
    statuses.set('package.json', packageFile.complete());
  } catch (cause) {
    throw new UsageError(`Cannot make a project in ${folder}: ${messageOf(cause)}`, { cause });
  }
  if (existsSync(join(folder, FIXTURE))) statuses.set(`${FIXTURE}/`, 'kept');
  else if (isOurs(folder, PAGE_FILE)) statuses.set(`${await saveFixture(folder)}/`, 'created');
  sayStatuses(statuses);
  for (const note of notesOn(folder)) say(warning(note));
  sayNextSteps(folder);
}

function create(folder: string, name: string, text: string): FileStatus {
  // A new poet.config.ts would hide a poet.config.js.
  if (name === CONFIG_FILE && CONFIG_NAMES.some((one) => existsSync(join(folder, one)))) return 'kept';
  const file = join(folder, name);
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(file, text, { flag: 'wx' });
    return 'created';
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return 'kept';
    throw error;
  }
}

function isOurs(folder: string, name: string): boolean {
  return existsSync(join(folder, name)) && readFileSync(join(folder, name), 'utf8') === FILES[name];
}

/** Recorded and not copied, so that it is in today's format and is known to pass. */
async function saveFixture(folder: string): Promise<string> {
  const load = (file: string) => loadFile(file, 'page file');
  await load(join(folder, PAGE_FILE));
  const headers = { 'content-type': 'text/html' };
  const scope = scopeAround(new HttpResponse({ url: SAMPLE.url, headers, body: FILES[SAMPLE.file] }));
  const { fixture } = await record(await Injector.open(), Product, scope, { load, timeout: 60 });
  return relative(folder, writeFixture(join(folder, 'fixtures'), fixture, 'lamp'));
}

/** What a file that was kept lacks. */
function* notesOn(folder: string): Generator<string> {
  const config = CONFIG_NAMES.find((name) => existsSync(join(folder, name))) ?? CONFIG_FILE;
  if (!readFileSync(join(folder, config), 'utf8').includes('sampleSite'))
    yield `To run the sample shop, give ${config} these settings:\n\n${FILES[CONFIG_FILE]}`;
  if (!getTsconfig(folder)?.config.compilerOptions?.experimentalDecorators)
    yield 'Turn on "experimentalDecorators" and "emitDecoratorMetadata" in tsconfig.json.';
}

function sayStatuses(statuses: Map<string, FileStatus>): void {
  for (const status of ['created', 'extended', 'kept'] as const) {
    const names = [...statuses].flatMap(([name, its]) => (its === status ? name.replace(/^site\/.*/, 'site/') : []));
    for (const [index, line] of packed([...new Set(names)], '  ', Math.min(width(), 100) - 10).entries())
      say(paint(status === 'kept' ? 'yellow' : 'green', (index ? '' : status).padEnd(10)) + line);
  }
}

function sayNextSteps(folder: string): void {
  const steps = [
    ...(resolve(folder) === resolve() ? [] : [`cd ${printable(quoted(folder))}`]),
    'npm install',
    'npm start      # crawls the sample shop in site/',
    'npm test       # replays the fixture',
    `npx poet extract ${SAMPLE.url} --watch  # now edit ${PAGE_FILE}`,
  ];
  say(`\nNext:\n${steps.map((step) => `  ${step}`).join('\n')}`);
}

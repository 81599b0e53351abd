// The programs that some tests need and npm does not bring: where they are, and how to install them.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { findChromium, onPath } from '../packages/download/src/browser/executable.ts';

export interface Tool {
  name: string;
  /** The ending of the test files that need it. */
  tests: string;
  find(): Promise<string | undefined>;
  /** Ways to install it, best first. Each is a list of commands, and none may ask a question. */
  installers(): string[][][];
  advice: string;
}

function apt(name: string): string[][][] {
  if (!onPath('apt-get')) return [];
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo', '-n'];
  const aptGet = [
    ...asRoot,
    'env',
    'DEBIAN_FRONTEND=noninteractive',
    'apt-get',
    '-qq',
    '-o',
    'DPkg::Lock::Timeout=120',
  ];
  const install = [...aptGet, 'install', '-y', '--no-install-recommends', name];
  // The package lists may be missing or old, but updating them fails for one bad source among many.
  return [[install], [[...aptGet, 'update'], install]];
}

export const CHROMIUM: Tool = {
  name: 'Chromium',
  tests: '.browser.test.ts',
  find: () => findChromium(),
  installers: () => [...apt('chromium'), [['npx', 'playwright-core', 'install', 'chromium', '--no-shell']]],
  advice: 'sudo apt-get install chromium, or npx playwright-core install --with-deps chromium',
};

export const REDIS: Tool = {
  name: 'Redis',
  tests: '.redis.test.ts',
  find: async () => onPath('redis-server'),
  installers: () => [...apt('redis-server'), ...(onPath('brew') ? [[['brew', 'install', 'redis']]] : [])],
  advice: 'sudo apt-get install redis-server, or brew install redis',
};

/** Debian keeps the server's programs off the PATH, in a folder for each version. */
const DEBIAN_POSTGRES = '/usr/lib/postgresql';

export const POSTGRES: Tool = {
  name: 'Postgres',
  tests: '.postgres.test.ts',
  async find() {
    const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : [];
    const newestFirst = versions.sort((a, b) => Number(b) - Number(a));
    return onPath('initdb') ?? newestFirst.map((one) => join(DEBIAN_POSTGRES, one, 'bin/initdb')).find(existsSync);
  },
  installers: () => [...apt('postgresql'), ...(onPath('brew') ? [[['brew', 'install', 'postgresql']]] : [])],
  advice: 'sudo apt-get install postgresql, or brew install postgresql',
};

export async function missingTools(): Promise<Tool[]> {
  const missing = await Promise.all(
    [CHROMIUM, REDIS, POSTGRES].map(async (tool) => ((await tool.find()) ? [] : [tool])),
  );
  return missing.flat();
}

function succeeds([command = '', ...args]: string[]): boolean {
  // What installers print is no result, so it goes to standard error.
  return spawnSync(command, args, { stdio: ['ignore', 2, 2], shell: process.platform === 'win32' }).status === 0;
}

/** Installs what is missing, and gives what still is. */
export async function installTools(): Promise<Tool[]> {
  for (const tool of await missingTools()) {
    console.error(`Installing ${tool.name} for the tests…`);
    for (const commands of tool.installers()) if (commands.every(succeeds) && (await tool.find())) break;
  }
  return missingTools();
}

/** Says which of these test files cannot run, and what to do about it. */
export function leftOut(missing: readonly Tool[], files: readonly string[]): string {
  const notice = ({ name, tests, advice }: Tool) => {
    const needing = files.filter((file) => file.endsWith(tests)).map((file) => `  ${file}\n`);
    return `${name} is missing and could not be installed. To get it: ${advice}\n${needing.length ? `These tests need it, and are left out:\n${needing.join('')}` : ''}`;
  };
  return missing.map(notice).join('');
}

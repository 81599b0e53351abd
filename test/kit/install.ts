import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { type Ended, folder, root, run } from './poet.ts';

export async function succeed(command: string, args: string[], cwd: string): Promise<Ended> {
  const ended = await run(command, args, cwd);
  expect(ended.code, `${command} ${args.join(' ')}\n${ended.stdout}${ended.stderr}`).toBe(0);
  return ended;
}

/** The tarball that `npm pack` makes of what has been built. It packs a copy, since packing here could rebuild dist/ under other tests. */
export async function tarball(): Promise<string> {
  const copy = folder();
  for (const name of ['dist', 'package.json', 'README.md', 'LICENSE'])
    cpSync(join(root, name), join(copy, name), { recursive: true });
  await succeed('npm', ['pkg', 'delete', 'scripts.prepare'], copy);
  const { stdout } = await succeed('npm', ['pack', '--silent'], copy);
  return join(copy, stdout.trim());
}

/** A git URL for the working tree as it is now, committed or not. */
async function gitUrl(): Promise<string> {
  const copy = folder();
  const { stdout } = await succeed('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], root);
  for (const file of stdout.split('\0'))
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(copy, file));
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Snapshot']])
    await succeed('git', args, copy);
  return `git+file://${copy}`;
}

/** An empty folder outside the checkout, with the package installed as a user would install it. */
export async function installed(from: 'tarball' | 'git'): Promise<string> {
  const project = folder();
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  await succeed(
    'npm',
    ['install', '--prefer-offline', '--no-audit', '--no-fund', await (from === 'git' ? gitUrl() : tarball())],
    project,
  );
  return project;
}

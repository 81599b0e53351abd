import { execFileSync, spawnSync } from 'node:child_process';
import { lstatSync, readdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, onTestFinished, test } from 'vitest';
import { folder, read } from '#kit';
import { jobWith } from '../../../../test/kit/outputs.ts';
import { Draft } from './draft.ts';
import { checkWritable } from './target.ts';

async function csvOf(...items: object[]): Promise<string> {
  const file = join(folder(), 'out.csv');
  await (await jobWith(items)).export(file);
  return read(file);
}

test('CSV has the columns of every item, with nested values as JSON', async () => {
  expect(
    parse(await csvOf({ a: 1 }, { a: null, b: { c: ['x', 'y "z"'] } }, { a: 'two\nlines; more', b: false })),
  ).toEqual([
    ['a', 'b'],
    ['1', ''],
    ['', '{"c":["x","y \\"z\\""]}'],
    ['two\nlines; more', 'false'],
  ]);
});

test('formulas stay text in cells and headers, and numbers stay numbers', async () => {
  const formulas = ['=1+1', '+A1', '-2+3', '@SUM(A1)', ' =1', '\t=1', '\r=1', '＝1', '-'];
  const numbers = [-5, 1e21, '-10.20', '+3', '-1,5', '-.5', '-1e-3'];
  const rows = parse(await csvOf(...[...formulas, ...numbers].map((value) => ({ '=name': value }))), { bom: true });
  expect(rows.flat()).toEqual(["'=name", ...formulas.map((text) => `'${text}`), ...numbers.map(String)]);
});

test('CSV has a byte-order mark only where Excel needs one', async () => {
  expect(await csvOf({ name: 'Lamp' })).toBe('name\nLamp\n');
  expect(await csvOf({ name: 'Lamp' }, { name: 'Größe 日本' })).toBe('\uFEFFname\nLamp\nGröße 日本\n');
});

test('an output keeps its permissions, and links and pipes are written through', async () => {
  const [job, cwd] = [await jobWith([{ a: 1 }]), folder()];
  const [own, link, pipe] = [join(cwd, 'own.jsonl'), join(cwd, 'link.jsonl'), join(cwd, 'pipe.jsonl')];
  writeFileSync(own, '', { mode: 0o600 });
  symlinkSync('not-yet.jsonl', link);
  execFileSync('mkfifo', [pipe]);
  const piped = readFile(pipe, 'utf8');
  for (const file of [own, link, pipe]) await job.export(file);
  expect([read(own), read(cwd, 'not-yet.jsonl'), await piped]).toEqual(Array(3).fill('{"a":1}\n'));
  expect([statSync(own).mode & 0o777, lstatSync(link).isSymbolicLink(), statSync(pipe).isFIFO()]).toEqual([
    0o600,
    true,
    true,
  ]);
});

test('the drafts of dead processes are removed, and those still being written are not', () => {
  const cwd = folder({ '.mine.part': '' });
  const own = new Draft(cwd);
  onTestFinished(own.discard);
  const draftOf = (pid: number) => basename(own.path).replace(`-${process.pid}-`, `-${pid}-`);
  const kept = ['.mine.part', basename(own.path), draftOf(process.ppid), '.poet-00000000-1-00000000.part'];
  for (const name of [...kept, draftOf(spawnSync('true').pid)]) writeFileSync(join(cwd, name), '');
  checkWritable(join(cwd, 'out.csv'));
  expect(readdirSync(cwd).sort()).toEqual(kept.sort());
});

import { cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { testFixtures } from 'crawlee-poet/testing';
import { expect, test } from 'vitest';
import { folder, type Json, read, root, run } from '#kit';

const SAMPLE = join(root, 'test/fixtures');

// These were saved in format 1, and must pass as they are in every later version.
testFixtures(SAMPLE);

/** A project with the built package among its dependencies. It is a copy, since Vitest treats a link as source. */
function project(files: Record<string, string>): string {
  const compilerOptions = { experimentalDecorators: true, emitDecoratorMetadata: true };
  const path = folder({
    'package.json': '{"type":"module"}',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    ...files,
  });
  const installed = join(path, 'node_modules/crawlee-poet');
  mkdirSync(join(installed, 'node_modules'), { recursive: true });
  for (const name of ['dist', 'package.json']) cpSync(join(root, name), join(installed, name), { recursive: true });
  for (const name of readdirSync(join(root, 'node_modules')).filter((name) => !/^\.|^vitest$/.test(name))) {
    symlinkSync(join(root, 'node_modules', name), join(installed, 'node_modules', name), 'junction');
  }
  return path;
}

test('one call makes a test of each field, in a project with its own Vitest', async () => {
  const path = project({
    'fixtures.test.ts': `
import { defaultRegistry } from 'crawlee-poet/core';
import { testFixtures } from 'crawlee-poet/testing';
import { expect, test } from 'vitest';
testFixtures();
test('one registry', () => expect(defaultRegistry.getRules().map(({ use }) => use.name)).toEqual(['KettlePage']));`,
  });
  symlinkSync(join(root, 'node_modules/vitest'), join(path, 'node_modules/vitest'), 'junction');
  cpSync(SAMPLE, join(path, 'fixtures'), { recursive: true });
  const vary = (name: string, file: string, change: (json: Json) => void) => {
    const copy = join(path, 'fixtures/KettlePage', name);
    cpSync(join(SAMPLE, 'KettlePage/kettle'), copy, { recursive: true });
    const json = JSON.parse(read(copy, file));
    change(json);
    writeFileSync(join(copy, file), JSON.stringify(json));
  };
  vary('changed', 'expected.json', ({ item }) => Object.assign(item, { name: 'Pot', color: undefined }));
  vary('missing', 'fixture.json', (json) => json.extraRequests.pop());
  vary('newer', 'fixture.json', (json) => json.format++);

  const flags = ['--reporter=json', '--sequence.concurrent', '--outputFile=report.json'];
  const env = { TZ: 'Pacific/Kiritimati' };
  const { code, stderr } = await run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...flags], path, env);
  const results: Json[] = JSON.parse(read(path, 'report.json')).testResults[0].assertionResults;
  const named = (status: string) => results.filter((one) => one.status === status).map(({ fullName }) => fullName);
  const failures = results.flatMap(({ fullName, failureMessages }) =>
    failureMessages.map((text: string) => [fullName, text]),
  );
  expect(Object.fromEntries(failures), stderr).toEqual({
    'KettlePage/changed name': expect.stringMatching(/name: expected 'Théière' to strictly equal 'Pot'/),
    'KettlePage/changed has no extra fields': expect.stringContaining("color: 'red'"),
    'KettlePage/missing gives an item': expect.stringMatching(/NotRecordedError.*Save the fixture again/),
    'KettlePage/newer can be read': expect.stringContaining('has the format 2, and this version reads up to 1'),
  });
  expect(named('passed')).toEqual(
    expect.arrayContaining(['KettlePage/kettle sku', 'KettlePage/changed sku', 'KettlePage/busy throws Retry']),
  );
  expect(named('skipped')).toContain('KettlePage/missing sku');
  expect(code).toBe(1);
});

test('a project without the decorator flags is told of them', async () => {
  const path = project({
    'tsconfig.json': '{}',
    'fixtures.test.ts': `import { testFixtures } from 'crawlee-poet/testing'; testFixtures();`,
  });
  symlinkSync(join(root, 'node_modules/vitest'), join(path, 'node_modules/vitest'), 'junction');
  cpSync(SAMPLE, join(path, 'fixtures'), { recursive: true });
  const { code, stderr } = await run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run'], path);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/Cannot load \S+kettle-page.ts.*"experimentalDecorators"/)]);
});

test('the entry point loads without Vitest, and says where its function belongs', async () => {
  const script = `const { testFixtures } = await import('crawlee-poet/testing'); testFixtures();`;
  const { stderr } = await run(process.execPath, ['--input-type=module', '-e', script], project({}), { VITEST: '' });
  expect(stderr).toContain('UsageError: testFixtures() belongs in a test file that Vitest runs.');
});

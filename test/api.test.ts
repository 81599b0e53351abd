// What users' programs rest on. A line that goes or changes in one of these files breaks them; a new line does not.
// After adding to the API, accept the change with: npm test -- test/api -u
import { settingsSchema } from '@crawlee-poet/engine';
import type { Command } from 'commander';
import { expect, test } from 'vitest';
import { COMMANDS } from '../packages/cli/src/main.ts';
import { describeTypes, readExports } from './kit/api.ts';
import { apiPage, documentedExports } from './kit/api-page.ts';

const api = readExports();

test('the exports and their types are those of the report', { timeout: 120_000 }, async () => {
  await expect(describeTypes(api)).toMatchFileSnapshot('api/types.txt');
});

test('whatever a user calls has a doc comment with an example', () => {
  const called = documentedExports(api).filter(({ isCalled, isStandard }) => isCalled && !isStandard);
  expect(called.length).toBeGreaterThan(50);
  expect(called.filter(({ comment, examples }) => !comment || !examples.length).map(({ name }) => name)).toEqual([]);
});

test('the API reference is what the doc comments give', async () => {
  await expect(apiPage(documentedExports(api))).toMatchFileSnapshot('../docs/reference/api.md');
});

test('the commands and their flags are those of the report', async () => {
  const lines = (command: Command, parent: string): string[] => {
    const name = `${parent} ${command.name()}`;
    const words = command.registeredArguments.map((one) => (one.required ? ` <${one.name()}>` : ` [${one.name()}]`));
    const flags = command.options.map(({ flags, mandatory }) => `  ${flags}${mandatory ? ' (required)' : ''}`);
    return [name + words.join(''), ...flags.sort(), ...command.commands.flatMap((child) => lines(child, name))];
  };
  await expect(`${COMMANDS.flatMap((command) => lines(command, 'poet')).join('\n')}\n`).toMatchFileSnapshot(
    'api/commands.txt',
  );
});

test('the page of settings is what their definitions give', async () => {
  const rows = Object.entries(settingsSchema.shape).map(([name, schema]) => {
    const value = JSON.stringify(schema.parse(undefined));
    expect(schema.description, name).toBeTruthy();
    return `| \`${name}\` | ${['[]', '{}', undefined].includes(value) ? '' : `\`${value}\``} | ${schema.description} |`;
  });
  await expect(`${INTRODUCTION}${rows.join('\n')}\n`).toMatchFileSnapshot('../docs/reference/settings.md');
});

const INTRODUCTION = `# Settings

A flag or \`-s name=value\` overrides the spider's \`settings\`, which override \`poet.config.ts\` in the current folder.
The lists \`providers\`, \`pipelines\`, \`hooks\`, \`discover\` and \`urlRules\` add up instead.

\`\`\`ts poet.config.ts
import { defineConfig } from 'crawlee-poet';

export default defineConfig({ discover: ['pages'], perHost: 4, delay: 0.5 });
\`\`\`

Times are in seconds and sizes in bytes. On the command line a value is read as JSON where the setting takes that:
\`-s 'headers={"accept-language":"de"}'\`. This page is generated from the definitions by \`npm test -- test/api -u\`.

| Setting | Default | Meaning |
|---|---|---|
`;

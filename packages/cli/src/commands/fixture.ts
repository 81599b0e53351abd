import { Command, InvalidArgumentError } from 'commander';
import type { ReplayFlags } from '../fixtures/check.ts';
import type { SaveFlags } from '../fixtures/save.ts';
import { pairs, repeated } from '../flags/parsers.ts';

/** Gives the text, which `save` reads again with long integers kept exact. */
function jsonObject(text: string): string {
  try {
    const value: unknown = JSON.parse(text);
    if (typeof value === 'object' && value && !Array.isArray(value)) return text;
  } catch {}
  throw new InvalidArgumentError('It must be a JSON object, such as {"page":2}.');
}

function status(text: string, earlier?: string[]): string[] {
  if (!/^([45]\d\d|\*)$/.test(text)) throw new InvalidArgumentError('It must be a status from 400 to 599, or *.');
  return repeated(text, earlier);
}

function withSharedFlags(command: Command, spider: string, ...examples: string[]): Command {
  return command
    .option('--dir <folder>', 'where the fixtures are kept', 'fixtures')
    .option('--pages <path>', 'load the page objects in this file or folder (repeatable)', repeated)
    .option('--spider <file>', spider)
    .option('-a, --arg <name=value>', 'an argument for the spider (repeatable)', pairs)
    .option('-s, --set <setting=value>', 'a setting (repeatable)', pairs)
    .addHelpText('after', examplesText(examples));
}

function examplesText(examples: string[]): string {
  return `\nExamples:${examples.map((example) => `\n  poet fixture ${example}`).join('')}`;
}

const save = withSharedFlags(
  new Command('save')
    .description('Save a page, and the item that its page object gives')
    .argument('<url>', 'the page to save')
    .option('--item <class>', 'the item to ask for, or the page object itself', 'Product')
    .option('--name <name>', "the fixture's name (default: from the URL)")
    .option('--param <name=value>', 'a page param, as text (repeatable)', pairs)
    .option('--params <json>', 'page params of any type, as a JSON object', jsonObject)
    .option('--allow-status <status>', 'save a page with this error status (repeatable)', status),
  "use this spider's settings, providers and pages",
  'save https://shop.example/p/42 --pages pages',
  'save https://shop.example/ --item ProductNavigation --spider shop.ts --name home',
).action(async (url: string, flags: SaveFlags) => {
  const { runSave } = await import('../fixtures/save.ts');
  await runSave(url, flags);
});

function replaying(name: 'test' | 'update', description: string): Command {
  return withSharedFlags(
    new Command(name)
      .description(description)
      .argument('[folders...]', 'only the fixtures in these folders')
      .option('--item <class>', 'only the fixtures of this item or page object'),
    'take services, which fixtures cannot hold, from this spider',
    name,
    `${name} fixtures/ShopProductPage --pages pages`,
  ).action(async (folders: string[], flags: ReplayFlags) => {
    const { runTest, runUpdate } = await import('../fixtures/check.ts');
    await (name === 'test' ? runTest : runUpdate)(folders, flags);
  });
}

export const fixtureCommand: Command = new Command('fixture')
  .description('Save pages as tests, and run those with no network')
  .addCommand(save)
  .addCommand(replaying('test', 'Replay the fixtures, and exit with 1 if any result has changed'))
  .addCommand(replaying('update', "Replay the fixtures, and accept today's results"))
  .addHelpText('after', examplesText(['save https://shop.example/p/42 --pages pages', 'test', 'update']));

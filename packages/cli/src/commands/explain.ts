import { Command } from 'commander';
import { withProjectFlags } from '../flags/page.ts';
import { repeated } from '../flags/parsers.ts';
import type { ExplainFlags } from '../inspecting/explain.ts';

export const explainCommand: Command = withProjectFlags(
  new Command('explain')
    .description('Show which rule wins at a URL, why the others lose, and the plan')
    .argument('<url>', 'the address, to which no request is sent')
    .option('--item <name>', 'an item or page class (default: Product)'),
)
  .option('--url-rules <file>', 'rules that say which URLs are the same page (repeatable)', repeated)
  .option('--all', 'list the rules for other sites too, however many')
  .option('--json', 'print JSON')
  .addHelpText('after', '\nExample:\n  poet explain https://shop.example/p/1 --pages pages')
  .action(async (url: string, flags: ExplainFlags) => {
    const { runExplain } = await import('../inspecting/explain.ts');
    await runExplain(url, flags);
  });

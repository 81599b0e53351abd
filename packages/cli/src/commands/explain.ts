import { Command } from 'commander';
import { repeated } from '../flags.ts';
import type { ProjectFlags } from '../loader/project.ts';
import { withProjectFlags } from '../trying/flags.ts';

export interface ExplainFlags extends ProjectFlags {
  item?: string;
  urlRules?: string[];
  all?: boolean;
  json?: boolean;
}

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

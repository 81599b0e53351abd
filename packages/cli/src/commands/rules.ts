import { Command } from 'commander';
import { withProjectFlags } from '../flags/page.ts';
import { repeated } from '../flags/parsers.ts';
import type { RulesFlags } from '../inspecting/rules.ts';

export const rulesCommand: Command = withProjectFlags(
  new Command('rules').description('List the rules, and mark those that conflict'),
)
  .option('--registry <name>', "list only this registry's rules (default: every registry)")
  .option('--from <path>', 'list only the rules written in this file or folder (repeatable)', repeated)
  .option('--json', 'print JSON')
  .option('--strict', 'exit with 1 if a listed rule has a conflict')
  .addHelpText('after', '\nExamples:\n  poet rules --pages pages\n  poet rules --from pages/shops --json')
  .action(async (flags: RulesFlags) => {
    const { runRules } = await import('../inspecting/rules.ts');
    process.exitCode = await runRules(flags);
  });

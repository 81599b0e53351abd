import { Command } from 'commander';
import { repeated } from '../flags.ts';
import type { ProjectFlags } from '../loader/project.ts';
import { withProjectFlags } from '../trying/flags.ts';

export interface RulesFlags extends ProjectFlags {
  registry?: string;
  from?: string[];
  json?: boolean;
  strict?: boolean;
}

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

import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { crawlCommand } from './commands/crawl.ts';
import { deleteCommand } from './commands/delete.ts';
import { diffCommand } from './commands/diff.ts';
import { explainCommand } from './commands/explain.ts';
import { exportCommand } from './commands/export.ts';
import { extractCommand } from './commands/extract.ts';
import { fixtureCommand } from './commands/fixture.ts';
import { initCommand } from './commands/init.ts';
import { learnCommand } from './commands/learn.ts';
import { repairCommand } from './commands/repair.ts';
import { reportCommand } from './commands/report.ts';
import { retryCommand } from './commands/retry.ts';
import { rulesCommand } from './commands/rules.ts';
import { shellCommand } from './commands/shell.ts';
import { statusCommand } from './commands/status.ts';

import { exit } from './terminal/stdout.ts';

// A command's file only declares it, and imports its work when it runs, so that `--help` answers at once.
export const COMMANDS: readonly Command[] = [
  initCommand,
  learnCommand,
  repairCommand,
  crawlCommand,
  extractCommand,
  shellCommand,
  rulesCommand,
  explainCommand,
  fixtureCommand,
  statusCommand,
  exportCommand,
  diffCommand,
  reportCommand,
  retryCommand,
  deleteCommand,
];

/** Runs the `poet` command and ends the process. */
export async function main(): Promise<never> {
  const { version } = createRequire(import.meta.url)('crawlee-poet/package.json');
  const program = new Command('poet')
    .description('Crawl sites with dependency-injected page objects.')
    .version(version)
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .hook('preAction', async () => (await import('./terminal/messages.ts')).showWarnings());
  for (const command of COMMANDS) program.addCommand(command);

  // Commander quotes the words that it rejects, and those may hold a password.
  let complaint = '';
  configure(program, (text) => {
    complaint += text;
  });
  try {
    await program.parseAsync();
    return await exit(0);
  } catch (error) {
    if (complaint) process.stderr.write((await import('@crawlee-poet/core')).printable(complaint));
    if (error instanceof CommanderError) return exit(error.exitCode === 0 ? 0 : 2);
    const { report } = await import('./terminal/errors.ts');
    return exit(report(error));
  }
}

function configure(command: Command, writeErr: (text: string) => void, name = command.name()): void {
  command.exitOverride().configureOutput({ writeErr }).showHelpAfterError(`See: ${name} --help`);
  for (const child of command.commands) configure(child, writeErr, `${name} ${child.name()}`);
}

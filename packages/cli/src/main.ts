import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { crawlCommand } from './commands/crawl.ts';
import { exit } from './terminal/stdout.ts';
import { paint } from './terminal/style.ts';

// A command's file only declares it, and imports its work when it runs, so that `--help` answers at once.
const COMMANDS = [crawlCommand];

/** Runs the `poet` command and ends the process. */
export async function main(): Promise<never> {
  showWarnings();
  const { version } = createRequire(import.meta.url)('crawlee-poet/package.json');
  const program = new Command('poet')
    .description('Crawl sites with dependency-injected page objects.')
    .version(version);
  for (const command of COMMANDS) program.addCommand(command);
  configure(program);
  try {
    await program.parseAsync();
    return await exit(0);
  } catch (error) {
    if (error instanceof CommanderError) return exit(error.exitCode === 0 ? 0 : 2);
    const { report } = await import('./terminal/errors.ts');
    return exit(report(error));
  }
}

function configure(command: Command, name = command.name()): void {
  command.exitOverride().showHelpAfterError(`See: ${name} --help`);
  for (const child of command.commands) configure(child, `${name} ${child.name()}`);
}

/** Our warnings are for the user, so they go without Node's process number and advice on tracing. */
function showWarnings(): void {
  const others = process.listeners('warning');
  process.removeAllListeners('warning').on('warning', (warning) => {
    if (warning.name === 'PoetWarning') process.stderr.write(`${paint('yellow', 'warning:')} ${warning.message}\n`);
    else for (const listener of others) listener(warning);
  });
}

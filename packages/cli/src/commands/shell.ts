import { Command } from 'commander';
import { withPageFlags } from '../flags/page.ts';
import type { ShellFlags } from '../single-page/shell.ts';

const EXAMPLES = `
Examples:
  poet shell https://shop.example/p/1 --pages pages
  echo "css('h1').text()" | poet shell saved.html`;

export const shellCommand: Command = withPageFlags(
  new Command('shell').description('Try selectors and page objects on one page, in a REPL'),
)
  .option('--render', 'take the response from Chromium, after its scripts have run')
  .option('--view', 'also open the response in your browser')
  .addHelpText('after', EXAMPLES)
  .action(async (page: string, flags: ShellFlags) => {
    const { runShell } = await import('../single-page/shell.ts');
    await runShell(page, flags);
  });

import { Command } from 'commander';

export const initCommand: Command = new Command('init')
  .description('Start a project that runs at once, on a small shop of its own')
  .argument('[folder]', 'where to put it; files that are there are kept', '.')
  .addHelpText('after', '\nExample:\n  poet init shops && cd shops && poet crawl spider.ts')
  .action(async (folder: string) => {
    const { runInit } = await import('../scaffold/init.ts');
    await runInit(folder);
  });

import type { Command } from 'commander';
import { pairs, repeated } from './parsers.ts';

/** The flags of the commands that work on single pages. */
export interface ProjectFlags {
  pages?: string[];
  spider?: string;
  set?: Record<string, string>;
  arg?: Record<string, string>;
}

/** The flags of the commands that read one page. */
export interface PageFlags extends ProjectFlags {
  item: string;
  url?: string;
  encoding?: string;
  param?: Record<string, string>;
  cache?: string;
  offline?: boolean;
}

export function withProjectFlags(command: Command): Command {
  return command
    .option('--pages <path>', 'load the page objects in this file or folder (repeatable)', repeated)
    .option('--spider <file>', "use this spider's pages, settings and providers")
    .option('-a, --arg <name=value>', 'an argument for the spider (repeatable)', pairs)
    .option('-s, --set <setting=value>', 'a setting (repeatable)', pairs);
}

export function withPageFlags(command: Command): Command {
  command
    .argument('<page>', 'a URL, a saved file, or - for standard input')
    .option('--item <name>', 'an item or page class', 'Product');
  return withProjectFlags(command)
    .option('--url <url>', "a saved file's address (default: the one that the file gives)")
    .option('--encoding <name>', "a saved file's encoding (default: detected)")
    .option('--param <name=value>', 'a page param (repeatable)', pairs)
    .option('--cache <dir>', 'keep what is downloaded in this folder, and use it again')
    .option('--offline', 'use only the cache, and download nothing');
}

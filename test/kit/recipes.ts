import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { PORTS, startDemoWeb } from '../../examples/demo-web/server.mjs';
import { folder, jsonLines, read, root, run } from './poet.ts';

const BLOCK = /^```(\w+)(?: (\S+))?\n([\s\S]*?)^```/gm;

/** A project with the files of the recipes, whose commands go to demo shops on free ports. */
export async function recipeProject(env: Record<string, string> = {}) {
  const web = await startDemoWeb();
  onTestFinished(async () => void (await web.close()));
  let page = read(root, 'docs/guides/recipes.md');
  for (const [name, port] of Object.entries(PORTS))
    page = page.replaceAll(`127.0.0.1:${port}`, new URL(web[name]).host);
  const files = [...page.matchAll(BLOCK)].flatMap(([, , name, text]) => (name ? [[name, text]] : []));
  const npx = `#!/bin/sh\nshift\nexec "${process.execPath}" "${root}/dist/poet.js" "$@"\n`;
  const cwd = folder({ ...Object.fromEntries(files), 'bin/npx': npx });
  chmodSync(join(cwd, 'bin/npx'), 0o755);

  /** Runs a recipe's commands, or those of one of its blocks, and gives all that they print. */
  async function follow(title: string, block?: number): Promise<string> {
    const section = page.split(/^## /m).find((text) => text.startsWith(`${title}\n`)) ?? '';
    const blocks = [...section.matchAll(BLOCK)].filter(([, language, name]) => language === 'sh' && !name);
    const commands = blocks
      .filter((_, index) => (block ?? index) === index)
      .flatMap(([, , , text]) => text?.trim().split('\n'));
    expect(commands, title).not.toEqual([]);
    let printed = '';
    for (const command of commands) {
      const { code, stdout, stderr } = await run('sh', ['-c', command], cwd, {
        ...env,
        PATH: `${cwd}/bin:${process.env.PATH}`,
      });
      expect(code, `${command}\n${stdout}${stderr}`).toBe(command.endsWith('# exits with 1') ? 1 : 0);
      printed += stdout + stderr;
    }
    return printed;
  }

  return { web, cwd, follow, items: (file: string) => jsonLines(read(cwd, file)) };
}

import { read, root } from './poet.ts';

/**
 * The TypeScript and JavaScript blocks of a docs page, as files. Each block is a whole module. One that others import,
 * or that a test runs, names its file after the language: ```ts shop.ts
 */
export function codeBlocks(page: string): Record<string, string> {
  const blocks = [...read(root, page).matchAll(/^```(ts|js)(?: (\S+))?\n([\s\S]*?)^```/gm)];
  return Object.fromEntries(
    blocks.map(([, language, name, code = ''], index) => [name ?? `block-${index + 1}.${language}`, code]),
  );
}

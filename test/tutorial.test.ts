import { expect, onTestFinished, test } from 'vitest';
import { codeBlocks, folder, jsonLines, poet, read, root } from '#kit';
import { startDemoWeb } from '../examples/demo-web/server.mjs';

test('the tutorial’s files and commands give what it says', { timeout: 180_000 }, async () => {
  const web = await startDemoWeb();
  onTestFinished(async () => void (await web.close()));
  const local = (text: string) =>
    text.replaceAll('127.0.0.1:8801', web.env.DEMO_BOOKS).replaceAll('127.0.0.1:8802', web.env.DEMO_GEAR);
  const cwd = folder(
    Object.fromEntries(Object.entries(codeBlocks('docs/start/tutorial.md')).map(([name, code]) => [name, local(code)])),
  );
  for (const [, command] of read(root, 'docs/start/tutorial.md').matchAll(/^npx poet (.*?)(?: +#.*)?$/gm)) {
    if (command!.includes('--offline')) await web.close();
    if (command!.startsWith('repair')) {
      const redesigned = await startDemoWeb({ ports: { books: Number(new URL(web.books).port) }, redesigned: true });
      onTestFinished(async () => void (await redesigned.close()));
    }
    const words = local(command!)
      .match(/(?:[^\s"]|"[^"]*")+/g)!
      .map((word) => word.replaceAll('"', ''));
    const { code, stderr } = await poet(words, cwd);
    expect(code, `${command}\n${stderr}`).toBe(0);
    if (command!.includes('--pages learned'))
      expect(stderr).toMatch(/12 × GenericProductPage \(only for the fields that \w+ leaves/);
  }
  const count = (name: string) => jsonLines(read(cwd, `${name}.jsonl`)).filter(({ price, sku }) => price && sku).length;
  expect(['books', 'all', 'whole', 'online', 'offline'].map(count)).toEqual([12, 22, 12, 12, 12]);
  expect(count('learned')).toBe(12);
  expect(read(cwd, 'learned/books.ts')).toContain('book-price');
  expect(count('part')).toBeLessThan(12);
});

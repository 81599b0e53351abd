import { readdirSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { folder, jsonLines, poet, read } from '#kit';
import { bookshop } from '../../../../examples/demo-web/bookshop.mjs';
import { serveSite } from '../../../../examples/demo-web/server.mjs';

const PAGES = `import { field, handleUrls, ProductPage } from 'crawlee-poet';

@handleUrls('127.0.0.1')
export class BookPage extends ProductPage {
  @field get name() { return this.css('h1').text(); }
  @field get price() { return this.css('.price'); } // in pounds
  @field get sku() { return this.css('.sku').text()?.toUpperCase(); }
}
`;

test('after a redesign the baseline fails, and a repair brings the same items back', { timeout: 180_000 }, async () => {
  let redesigned = false;
  const shop = await serveSite((request: any) => bookshop(request, { redesigned }));
  onTestFinished(async () => void (await shop.close()));
  const cwd = folder({ 'books.ts': PAGES.replace('127.0.0.1', shop.host) });
  const crawl = (...args: string[]) =>
    poet(['crawl', 'ecommerce', '--url', `http://${shop.host}/`, '--pages', 'books.ts', ...args], cwd);
  const itemsOf = ({ stdout }: { stdout: string }) =>
    jsonLines(stdout)
      .map(({ metadata, ...item }) => item)
      .sort((a, b) => a.url.localeCompare(b.url));
  const before = itemsOf(await crawl('--job', 'a', '-o', '-'));
  expect(before).toHaveLength(12);

  redesigned = true;
  const broken = await crawl('--job', 'b', '--baseline', 'a', '--strict');
  expect(broken.code).toBe(1);
  const [, command = ''] = /^ {2}Repair +poet (.*)$/m.exec(broken.stderr) ?? [];
  expect(command, broken.stderr).toBe('repair books.ts --job b --baseline a --pages books.ts');
  const repaired = await poet([...command.split(' '), '--write'], cwd);
  expect(repaired.code, repaired.stderr).toBe(0);
  expect(repaired.stdout).toMatch(/^\+.*book-price.*; } \/\/ in pounds$/m);
  expect(readdirSync(cwd).filter((name) => name.endsWith('.ts'))).toEqual(['books.ts']);
  expect(itemsOf(await crawl())).toEqual(before);
  redesigned = false;
  expect(itemsOf(await crawl())).toEqual(before);
});

test('learn overwrites nothing, and repair exits with 1 and writes nothing when it is unsure', async () => {
  let body = '<h1>Pan</h1><p><b class="cost">£20</b></p>';
  const shop = await serveSite(({ url }: any) => (url.pathname === '/p' ? { body } : undefined));
  onTestFinished(async () => void (await shop.close()));
  const cwd = folder();
  const learn = ['learn', `http://${shop.host}/p`, 'name=Pan', 'cost=£20', 'maker=Pam', '-o', 'p.ts', '--fixtures'];
  const learned = await poet(learn, cwd);
  expect(learned.code).toBe(1);
  expect(learned.stderr).toMatch(
    /cost {2}\.cost\n {4}1 {2}"£20"[\s\S]*"Pam" is not on .* nearest text is "Pan"[\s\S]*Saved/,
  );
  const source = read(cwd, 'p.ts');
  expect(await poet(learn, cwd)).toMatchObject({ code: 2, stderr: expect.stringContaining('--force') });

  body = '<h1>Pan</h1><p><b class="cost-a">£11</b><b class="cost-b">£12</b></p>';
  const repaired = await poet(['repair', 'p.ts', '--write'], cwd);
  expect(repaired).toMatchObject({ code: 1, stdout: '', stderr: expect.stringMatching(/cost not repaired[\s\S]*£12/) });
  expect(read(cwd, 'p.ts')).toBe(source);
});

import { expect, onTestFinished, test } from 'vitest';
import { codeBlocks, folder, jsonLines, poet } from '#kit';
import { lamps } from '../demo-web/catalogue.mjs';
import { openLampshop } from '../demo-web/lampshop.mjs';
import { serveSite } from '../demo-web/server.mjs';

test.each([
  ['search.ts', '/', 'name', lamps.map(({ name }) => name).filter((name) => name.includes('Brass'))],
  ['stock.ts', '/stock.aspx', 'sku', lamps.map(({ sku }) => sku)],
  [
    'site.ts',
    '/',
    'title',
    ['Lamps for the trade', 'Stock', ...Array(3).fill('Results'), ...lamps.map(({ name }) => name)],
  ],
])('the guide’s %s works behind its login', async (file, path, field, expected) => {
  const { host, close } = await serveSite(openLampshop());
  onTestFinished(async () => void (await close()));
  const blocks = codeBlocks('docs/guides/forms-and-files.md');
  const code = (name: string) => String(blocks[name]).replaceAll('shop.example', host);
  const cwd = folder({ 'login.ts': code('login.ts'), [file]: `import './login.ts';\n${code(file)}` });
  const command = ['crawl', file, '--url', `http://${host}${path}`, '--files', 'pictures', '--strict'];
  const ended = await poet(command, cwd, { SHOP_PASSWORD: 'open sesame' });
  expect(ended.code, ended.stderr).toBe(0);
  expect(
    jsonLines(ended.stdout)
      .map((item) => item[field])
      .sort(),
  ).toEqual(expected.toSorted());
});

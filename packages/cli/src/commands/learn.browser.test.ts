import { expect, test } from 'vitest';
import { folder, poet, serve } from '#kit';

test('a page object is learned from a rendered page, and repaired on one', { timeout: 120_000 }, async () => {
  let name = 'price';
  const site = await serve({
    '/p': () =>
      `<body><script>document.body.innerHTML = '<h1>Pan</h1><b class="${name}">£' + (4 + 5) + '.50</b>'</script>`,
  });
  const cwd = folder();
  const learned = await poet(
    ['learn', `${site.url}/p`, 'price=9.50', '--item', 'Product', '--render', '-o', 'p.ts', '--fixtures'],
    cwd,
  );
  expect(learned.code, learned.stderr).toBe(0);
  name = 'amount';
  const repaired = await poet(['repair', 'p.ts'], cwd);
  expect(repaired.code, repaired.stderr).toBe(0);
  expect(repaired.stdout).toContain("+    return this.css('.price, .amount');");
});

import { expect, onTestFinished } from 'vitest';
import { groceries, openGrocer, priceAt } from '../../examples/demo-web/grocer.mjs';
import { serveSite } from '../../examples/demo-web/server.mjs';
import { folder, jsonLines, poet } from './poet.ts';

type Hit = { url: URL; method: string; headers: Record<string, string>; body: string };

/** Runs a spider of examples/sessions, holds it to every price and to one postcode a cookie, and returns what the shop was sent. */
export async function expectEveryPrice(file: string): Promise<Hit[]> {
  const [grocer, hits] = [openGrocer(), [] as Hit[]];
  const site = await serveSite((hit: Hit) => hits.push(hit) && grocer(hit));
  onTestFinished(async () => void (await site.close()));
  const command = ['crawl', `${import.meta.dirname}/../../examples/sessions/${file}`, '--strict'];
  const { code, stdout, stderr } = await poet(command, folder(), { DEMO_GROCER: site.host });
  expect(code, stderr).toBe(0);
  expect(stderr).toContain('tried again');
  expect(jsonLines(stdout).sort((a, b) => (a.postcode + a.sku).localeCompare(b.postcode + b.sku))).toEqual(
    ['10001', '94103'].flatMap((postcode) =>
      groceries.map((food) => ({ sku: food.sku, name: food.name, price: priceAt(food, postcode), postcode })),
    ),
  );

  // A session that came with another's cookie would be given that visit, and post a second form under it.
  const cookies = hits.filter(({ method }) => method === 'POST').map(({ headers }) => headers.cookie);
  expect(cookies.length).toBeGreaterThanOrEqual(8);
  expect(new Set(cookies).size).toBe(cookies.length);
  return hits;
}

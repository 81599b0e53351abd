import { poet } from './contenders.mjs';
import { inEmptyFolder, measure, median, withSite } from './measure.mjs';

/** A short command varies more than a long one, so it is run more often. */
const REPEATS = 3;

/** A whole crawl of one small page against a Node process that does nothing. */
export function startUp({ runs }) {
  return withSite(1, undefined, async (site) => {
    const [crawls, empties] = [[], []];
    for (let run = 0; run < runs * REPEATS; run++) {
      const crawl = await inEmptyFolder((cwd) => measure(poet('one-page.ts')(`${site}item/0`), cwd));
      if (crawl.items.length !== 1) throw new Error(`The crawl of one page gave ${crawl.items.length} items.`);
      crawls.push(crawl.seconds);
      empties.push((await inEmptyFolder((cwd) => measure([process.execPath, '-e', '0'], cwd))).seconds);
    }
    const [crawl, empty] = [median(crawls), median(empties)];
    const ms = (seconds) => `${Math.round(seconds * 1000)} ms`;
    return `A crawl of one page: ${ms(crawl)}, against ${ms(empty)} for node -e 0 (${(crawl / empty).toFixed(1)} times)`;
  });
}

import { CONTENDERS } from './contenders.mjs';
import { inEmptyFolder, measure, median, table, withSite } from './measure.mjs';

/** Parsers differ in how they keep white space, and contenders in how they say "nothing". */
const plain = (text) => (text ?? '').replace(/\s+/g, ' ').trim();

/** A browser's parser repeats a link that was left open, and the others do not. So a list counts as a set. */
const cellOf = (value) => (Array.isArray(value) ? [...new Set(value.map(plain))].sort().join(' ') : plain(value));

function comparable(items) {
  const cells = (item) => Object.entries(item).map(([key, value]) => [key, cellOf(value)]);
  return items
    .map((item) =>
      JSON.stringify(
        cells(item)
          .filter(([, value]) => value)
          .sort(),
      ),
    )
    .sort();
}

export function checkSameItems(name, items, expected, pages) {
  if (items.length !== pages) throw new Error(`${name} gave ${items.length} items for ${pages} pages.`);
  const [theirs, ours] = [comparable(items), comparable(expected)];
  const [known, given] = [new Set(ours), new Set(theirs)];
  const odd = theirs.find((item) => !known.has(item)) ?? ours.find((item) => !given.has(item));
  if (odd) throw new Error(`The items of ${name} differ from the first contender's, as in:\n${odd.slice(0, 2000)}`);
}

/** Runs the contenders in turn, again and again, and returns each one's medians by its name. */
export function race(names, { pages, folder, runs }) {
  return withSite(pages, folder, async (start) => {
    const results = new Map(names.map((name) => [name, []]));
    let expected;
    for (let run = 1; run <= runs; run++) {
      for (const name of names) {
        const { command, hasNoItems } = CONTENDERS[name];
        const { items, ...usage } = await inEmptyFolder((cwd) => measure(command(start, pages), cwd));
        if (!hasNoItems) expected ??= items;
        if (!hasNoItems) checkSameItems(name, items, expected, pages);
        results.get(name).push({ ...usage, rate: pages / usage.seconds });
        console.error(
          `  run ${run}, ${name}: ${Math.round(pages / usage.seconds)} items/s, ${Math.round(usage.megabytes)} MB`,
        );
      }
    }
    const medians = (all) =>
      Object.fromEntries(['rate', 'cpu', 'megabytes'].map((key) => [key, median(all.map((one) => one[key]))]));
    return Object.fromEntries([...results].map(([name, all]) => [name, medians(all)]));
  });
}

export async function compare(names, workload) {
  const results = await race(names, workload);
  const fastestPeer = Math.max(...names.filter((name) => CONTENDERS[name].isPeer).map((name) => results[name].rate));
  const rows = Object.entries(results).map(([name, { rate, cpu, megabytes }]) => [
    CONTENDERS[name].label,
    Math.round(rate).toLocaleString('en-US'),
    cpu.toFixed(1),
    Math.round(megabytes).toLocaleString('en-US'),
    fastestPeer > 0 ? (rate / fastestPeer).toFixed(2) : '',
  ]);
  const work = `${workload.pages.toLocaleString('en-US')} ${workload.folder ? 'saved' : 'generated'} pages`;
  return table([work, 'Items a second', 'CPU seconds', 'Peak MB', 'Against the fastest peer'], rows);
}

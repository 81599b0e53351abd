// What a request costs the Redis of a shared job: node packages/benchmarks/src/redis-cost.mjs [--pages 10000]
import { parseArgs } from 'node:util';
import { Redis } from 'ioredis';
import { withRedis } from './redis-server.mjs';
import { CONTENDERS } from './speed/contenders.mjs';
import { inEmptyFolder, machine, measure, table, withSite } from './speed/measure.mjs';

const pages = Number(parseArgs({ options: { pages: { type: 'string', default: '10000' } } }).values.pages);
if (!Number.isInteger(pages) || pages < 1) throw new Error('--pages must be a whole number above 0.');
/** The site's index, and its listings of 50 links. */
const listings = 1 + Math.ceil(pages / 50);
const requests = listings + pages;

/** The figures of INFO, with each command's number of calls. */
async function figures(client) {
  const lines = (await client.info('all')).matchAll(/^(\w+):(?:calls=)?([\d.]+)/gm);
  return Object.fromEntries([...lines].map(([, name, value]) => [name, Number(value)]));
}

/** Without the buffers of connections and of the append-only file, which come and go. */
const dataBytes = (info) => info.used_memory - info.mem_clients_normal - info.mem_aof_buffer;

/** Crawls in two runs. After the first, which takes only the listings, every item page is waiting. */
async function crawl(command, cwd, client) {
  const before = await figures(client);
  await measure([...command, '--max-requests', String(listings)], cwd);
  const queued = await figures(client);
  const { items } = await measure(command, cwd);
  if (items.length !== pages) throw new Error(`The crawl gave ${items.length} items, not ${pages}.`);
  const after = await figures(client);
  const itemMemory = await client.memory('USAGE', 'poet:{job}:items', 'SAMPLES', 0);
  await client.flushall('SYNC');
  const empty = dataBytes(await figures(client));
  const each = (...names) => names.reduce((sum, name) => sum + after[name] - (before[name] ?? 0), 0) / requests;
  const micros = each('used_cpu_user', 'used_cpu_sys') * 1e6;
  const rows = [
    ['Scripts that a worker sends', each('cmdstat_eval', 'cmdstat_evalsha').toFixed(1)],
    ['Commands, with those inside the scripts', each('total_commands_processed')],
    ['Bytes to Redis', each('total_net_input_bytes')],
    ['Bytes from Redis', each('total_net_output_bytes')],
    ['Bytes in the append-only file', each('aof_current_size')],
    ["Microseconds of Redis's CPU", micros],
    ['Bytes of memory while it waits', (dataBytes(queued) - empty) / pages],
    ['Bytes of memory once it is done, without its item', (dataBytes(after) - empty - itemMemory) / requests],
    [`Bytes of memory for an item of ${JSON.stringify(items.at(-1)).length} bytes`, itemMemory / pages],
  ];
  const cells = rows.map(([name, value]) => [name, typeof value === 'number' ? Math.round(value) : value]);
  return `${table(['For each request', ''], cells)}\n\nOne core of Redis is full at ${Math.round(1e6 / micros)} requests a second.`;
}

// The file is never rewritten, so that its size is all that was written to it.
await withRedis(['--appendonly', 'yes', '--auto-aof-rewrite-percentage', '0'], async (url) => {
  const client = new Redis(url);
  const [, version] = /redis_version:(\S+)/.exec(await client.info('server'));
  console.log(`${requests} requests, Redis ${version}, ${machine()}\n`);
  const report = withSite(pages, undefined, (start) =>
    inEmptyFolder((cwd) => crawl([...CONTENDERS.poet.command(start), '--redis', url], cwd, client)),
  );
  console.log(await report.finally(() => client.disconnect()));
});

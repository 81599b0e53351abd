import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { type AddressInfo, connect, createServer } from 'node:net';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { folder, freePort, poet, type Running, serve } from '#kit';
import { jobWith, warnings } from '../../../../test/kit/outputs.ts';
import { type PostgresServer, servePostgres } from '../../../../test/kit/postgres.ts';

let server: PostgresServer;
beforeAll(async () => {
  server = await servePostgres();
});
afterAll(() => server?.close());

const table = (name: string, rest = '') => `${server.url}?table=${encodeURIComponent(name)}${rest}`;
const countOf = (name: string) => server.psql(`SELECT count(*) FROM ${name}`).then(Number, () => 0);
const until = (check: () => unknown) => vi.waitUntil(check, { timeout: 50_000, interval: 20 });

async function typesOf(name: string): Promise<Record<string, string>> {
  const rows = await server.rows(
    `SELECT column_name, udt_name FROM information_schema.columns WHERE table_name = '${name}'`,
  );
  return Object.fromEntries(rows.map(Object.values));
}

/** A chain of pages with ten items each. Those after `open.pages` are held back. */
async function shop(pages: number) {
  const open = { pages: 0 };
  const site = await serve({
    '*': async ({ path }) => {
      await until(() => Number(path.slice(1)) <= open.pages).catch(() => {});
      return `<p>${path.slice(1)}</p>`;
    },
  });
  const cwd = folder({
    'shop.ts': `import { handler, HttpResponse, Spider } from 'crawlee-poet';
      export default class Shop extends Spider {
        startUrls = ['${site.url}/1'];
        @handler *parse(response: HttpResponse) {
          const page = Number(response.css('p::text').get());
          for (let n = 0; n < 10; n++) yield { n: page * 10 + n };
          if (page < ${pages}) yield this.follow('/' + (page + 1), 'parse');
        }
      }`,
  });
  const crawl = (url: string): Running => poet(['crawl', 'shop.ts', '--job', 'job', '-o', url], cwd);
  return { open, site, cwd, crawl, all: Array.from({ length: pages * 10 }, (_, n) => ({ n: n + 10 })) };
}

test('a crawl that is killed ten times leaves every item once', { timeout: 240_000 }, async () => {
  const { open, crawl, all, site } = await shop(66);
  for (let kill = 1; kill <= 10; kill++) {
    const running = crawl(table('killed'));
    open.pages += 3;
    // Rows arrive while the crawl runs.
    await until(async () => (await countOf('killed')) === open.pages * 10);
    // Half of the kills come inside a transaction that has its rows, and waits to write its cursor.
    const release = kill % 2 ? await holdCursors() : undefined;
    open.pages += 3;
    if (release) await until(() => server.psql('SELECT 1 FROM pg_locks WHERE NOT granted'));
    else await until(() => site.paths().includes(`/${open.pages}`));
    running.child.kill('SIGKILL');
    await running;
    await release?.();
  }
  open.pages = Infinity;
  expect(await crawl(table('killed'))).toMatchObject({ code: 0 });
  expect(await server.rows('SELECT * FROM killed ORDER BY n')).toEqual(all);
});

async function holdCursors(): Promise<() => Promise<void>> {
  const { default: pg } = await import('pg');
  const client = new pg.Client(server.url);
  await client.connect();
  await client.query('BEGIN; LOCK poet_cursors IN SHARE MODE');
  return () => client.end();
}

test('a server that crashes and comes back loses nothing, and the password is nowhere', async () => {
  const { open, cwd, crawl, all, site } = await shop(6);
  const running = crawl(table('crashed'));
  let log = '';
  running.child.stderr?.on('data', (text) => {
    log += text;
  });
  open.pages = 2;
  await until(async () => (await countOf('crashed')) === 20);
  await server.stop();
  open.pages = 4;
  await until(() => log.includes('The crawl goes on') && site.paths().includes('/5'));
  running.child.kill('SIGINT');
  const stopped = await running;
  await server.start();
  expect(stopped.stderr).toMatch(/The items are safe in the job[\s\S]*poet:\*\*\*@/);
  open.pages = 5;
  const resumed = crawl(table('crashed'));
  await until(async () => (await countOf('crashed')) === 50);
  await server.stop().then(server.start);
  open.pages = 6;
  const ended = await resumed;
  expect(ended.code, ended.stderr).toBe(0);
  expect(await server.rows('SELECT * FROM crashed ORDER BY n')).toEqual(all);
  const report = await poet(['report', '--job', 'job'], cwd);
  const files = readdirSync(join(cwd, 'job')).map((name) => readFileSync(join(cwd, 'job', name), 'latin1'));
  expect([stopped.stderr, ended.stderr, report.stdout, ...files].join()).not.toContain(server.password);
});

test('a commit whose answer is lost is not written twice', async () => {
  let cuts = 0;
  const relay = createServer((client) => {
    const upstream = connect(server.port, '127.0.0.1');
    let hasRows = false;
    for (const socket of [client, upstream]) socket.on('error', () => {});
    client.on('close', () => upstream.destroy()).pipe(upstream);
    upstream.on('data', (answer) => {
      hasRows ||= answer.includes('INSERT 0');
      if (hasRows && answer.includes('COMMIT') && !cuts++) client.destroy();
      else client.write(answer);
    });
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void relay.close());
  const { open, crawl, all } = await shop(3);
  open.pages = 3;
  const ended = await crawl(table('cut').replace(`:${server.port}`, `:${(relay.address() as AddressInfo).port}`));
  expect([ended.code, cuts > 0], ended.stderr).toEqual([0, true]);
  expect(await server.rows('SELECT * FROM cut ORDER BY n')).toEqual(all);
});

test('a server that cannot be used is found before anything is crawled', async () => {
  const { cwd, crawl, site } = await shop(1);
  const closed = server.url.replace(`:${server.port}`, `:${await freePort()}`);
  const [away, refused] = [await crawl(closed), await crawl(server.url.replace(server.password, 'wrong-sesame'))];
  expect([away, refused]).toMatchObject([
    { code: 2, stderr: expect.stringContaining('ECONNREFUSED') },
    { code: 2, stderr: expect.stringContaining('password authentication failed') },
  ]);
  expect([site.hits, readdirSync(cwd), /sesame/.test(away.stderr + refused.stderr)]).toEqual([[], ['shop.ts'], false]);
});

test('the table is "items", with the types of the definition, and a second export adds nothing', async () => {
  const job = await jobWith(
    [{ url: 'a', price: '12345678901234567.89', sku: '007', brand: { name: 'Lux' } }],
    'Product',
  );
  expect([await job.export(server.url), await job.export(server.url)]).toEqual([1, 1]);
  expect(await typesOf('items')).toMatchObject({
    price: 'numeric',
    regularPrice: 'numeric',
    sku: 'text',
    brand: 'jsonb',
  });
  expect(await server.psql("SELECT price, sku, brand ->> 'name' FROM items")).toBe('12345678901234567.89|007|Lux');
});

test('columns are added and widened as later items need', async () => {
  const early = Array.from({ length: 1000 }, () => ({ size: 1, code: 2, empty: null }));
  await (await jobWith([...early, '{"size":1.5,"code":"A7","empty":true,"id":9007199254740993}'])).export(
    table('grown'),
  );
  expect(await typesOf('grown')).toEqual({ size: 'numeric', code: 'text', empty: 'bool', id: 'int8' });
  expect(await server.psql('SELECT DISTINCT * FROM grown ORDER BY size')).toBe('1|2||\n1.5|A7|t|9007199254740993');
});

test("with a key, tomorrow's crawl updates today's rows", async () => {
  const url = table('prices', '&key=sku');
  await (
    await jobWith([
      { sku: 'a', price: '1.00', sale: true },
      { sku: 'b', price: '2.00' },
    ])
  ).export(url);
  await server.psql("ALTER TABLE prices ADD note text; UPDATE prices SET note = 'mine'");
  await (
    await jobWith([
      { sku: 'a', price: '0.90' },
      { sku: 'c', price: '3.00' },
      { sku: 'a', price: '0.80' },
    ])
  ).export(url);
  expect(await server.psql('SELECT * FROM prices ORDER BY sku')).toBe('a|0.80||mine\nb|2.00||mine\nc|3.00||');
});

test('names and values stay names and values', async () => {
  const warned = warnings();
  const [name, text] = ['a" text); --$1', "'); SELECT $$ \\ %s"];
  const long = 'é'.repeat(40);
  const item = { [name]: text, [`${long}1`]: 1, [`${long}2`]: 2, xmin: 3, e: 4, r: 5, value: 6, nul: 'a\0b' };
  await (await jobWith([item])).export(table('odd"; name', `&key=${encodeURIComponent(name)}`));
  const [row = {}] = await server.rows('SELECT to_json(whole) AS item FROM "odd""; name" whole');
  expect([row.item[name], Object.values(row.item)]).toEqual([text, [text, 1, 2, 3, 4, 5, 6, 'a\ufffdb']]);
  expect((await warned()).join()).toContain('cannot store the character NUL');
});

test("a user's own table keeps its types, and a value that it cannot hold is an error", async () => {
  await server.psql('CREATE TABLE own (id serial, name varchar(20), price numeric(8, 2), stock integer)');
  await (await jobWith([{ name: 'Lamp', price: '9.5', stock: '3' }])).export(table('own'));
  await expect((await jobWith([{ stock: 'many' }])).export(table('own'))).rejects.toThrow(/integer: "many"/);
  expect(await server.psql('SELECT * FROM own')).toBe('1|Lamp|9.50|3');
});

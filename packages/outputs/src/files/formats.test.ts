import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { defineItem, Spider, z } from 'crawlee-poet';
import Database from 'libsql';
import { readSheet } from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { crawled, folder, poet, read } from '#kit';
import { jobWith, warnings } from '../../../../test/kit/outputs.ts';
import { openJob } from '../handle/open-job.ts';
import { optional } from '../optional.ts';
import { FileOutput } from './file.ts';
import { workbookFormat } from './xlsx.ts';

async function duck(sql: string): Promise<unknown[][]> {
  const instance = await DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false' });
  const connection = await instance.connect();
  return (await connection.runAndReadAll(sql).finally(() => instance.closeSync())).getRowsJson();
}

const typesOf = async (file: string) =>
  Object.fromEntries((await duck(`DESCRIBE FROM '${file}'`)).map(([name, type]) => [name, type]));

function sqliteRows(file: string, sql: string): unknown[] {
  const db = new Database(file);
  try {
    return db.prepare(sql).raw().all();
  } finally {
    db.close();
  }
}

async function exported(items: (object | string)[], name: string, type?: string): Promise<string> {
  const file = join(folder(), name);
  await (await jobWith(items, type)).export(file);
  return file;
}

const PLAIN = [
  '{"id":9007199254740993,"price":"19.90","zip":"01234","weight":0.5,"sold":true,"day":"2026-02-28","seen":"2026-03-01T10:00:00+01:00","tags":["a",12345678901234567890]}',
  '{"id":2,"price":"1234567.1","zip":"99999","weight":3,"sold":false,"late":"Größe 日本 😀"}',
];

test('every format has all the items, and a field that only the last one has', async () => {
  const items = Array.from({ length: 2500 }, (_, n) => ({ n, ...(n === 2499 && { late: 'x' }) }));
  const cwd = folder();
  const at = (extension: string) => join(cwd, `items.${extension}`);
  const texts = ['jsonl', 'json', 'csv', 'jsonl.gz', 'csv.gz', 'parquet'];
  expect(await (await jobWith(items)).export([...texts, 'sqlite', 'xlsx'].map(at))).toBe(2500);
  const expected = items.map(({ n, late = null }) => [n, late]);
  for (const extension of texts) expect(await duck(`SELECT n::INT, late FROM '${at(extension)}'`)).toEqual(expected);
  expect(sqliteRows(at('sqlite'), 'SELECT * FROM items')).toEqual(expected);
  expect(await readSheet(at('xlsx'))).toEqual([['n', 'late'], ...expected]);
  expect(readdirSync(cwd)).toHaveLength(8);
});

test('plain objects get their column types from their values, and money and long integers stay exact', async () => {
  const file = await exported(PLAIN, 'items.parquet');
  expect(await typesOf(file)).toEqual({
    id: 'BIGINT',
    price: 'DECIMAL(18,2)',
    zip: 'VARCHAR',
    weight: 'DOUBLE',
    sold: 'BOOLEAN',
    day: 'DATE',
    seen: 'TIMESTAMP WITH TIME ZONE',
    tags: 'JSON',
    late: 'VARCHAR',
  });
  expect(await duck(`SELECT * REPLACE (epoch(seen) AS seen) FROM '${file}'`)).toEqual([
    [
      '9007199254740993',
      '19.90',
      '01234',
      0.5,
      true,
      '2026-02-28',
      Date.UTC(2026, 2, 1, 9) / 1000,
      '["a",12345678901234567890]',
      null,
    ],
    ['2', '1234567.10', '99999', 3, false, null, null, null, 'Größe 日本 😀'],
  ]);
  const sql = "SELECT id || '', typeof(id), price || '', typeof(price), zip, sold, tags ->> 0, late FROM items";
  expect(sqliteRows(await exported(PLAIN, 'items.sqlite'), sql)).toEqual([
    ['9007199254740993', 'integer', '19.9', 'real', '01234', 1, 'a', null],
    ['2', 'integer', '1234567.1', 'real', '99999', 0, null, 'Größe 日本 😀'],
  ]);
});

test('amounts that a binary number would round are exact too', async () => {
  const prices = ['-12345678901234567890.123', '0.001', '-0.500'];
  const items = prices.map((price) => ({ price }));
  expect((await duck(`SELECT price::VARCHAR FROM '${await exported(items, 'a.parquet')}'`)).flat()).toEqual(prices);
  expect(sqliteRows(await exported(items, 'a.sqlite'), 'SELECT price FROM items').flat()).toEqual(prices);
  expect((await readSheet(await exported(items, 'a.xlsx'))).flat()).toEqual(['price', prices[0], 0.001, -0.5]);
});

test('a Parquet file of several row groups is read back whole', async () => {
  const items = Array.from({ length: 3000 }, (_, n) => ({ n, text: String(n).padEnd(4000, 'x') }));
  const file = await exported(items, 'items.parquet');
  expect(await duck(`SELECT num_row_groups > 1 FROM parquet_file_metadata('${file}')`)).toEqual([[true]]);
  expect(await duck(`SELECT n::INT, text FROM '${file}'`)).toEqual(items.map(Object.values));
});

test("an item's definition gives the types, also in a later export and where no item has a value", async () => {
  class Lamp extends defineItem({
    code: z.string(),
    watts: z.number(),
    bulbs: z.number().int().optional(),
    dimmable: z.boolean().optional(),
  }) {}
  class Lamps extends Spider {
    override startUrls = ['http://127.0.0.1/never-downloaded'];
    parse = () => new Lamp({ code: '2026-01-01', watts: 40 });
  }
  const job = await openJob((await crawled(Lamps)).job);
  const file = join(folder(), 'lamps.parquet');
  await job.export(file).finally(() => job.close());
  expect(await typesOf(file)).toEqual({ code: 'VARCHAR', watts: 'DOUBLE', bulbs: 'BIGINT', dimmable: 'BOOLEAN' });
});

test('a value that breaks its definition is kept beside the column, and named', async () => {
  const warned = warnings();
  const file = await exported([{ price: '5.00', sku: '7' }, { price: 'on request' }], 'items.parquet', 'Product');
  expect(await duck(`SELECT price, price__text, sku FROM '${file}'`)).toEqual([
    ['5.00', null, '7'],
    [null, 'on request', null],
  ]);
  expect(await warned()).toContainEqual(expect.stringContaining('They are in "price__text"'));
});

test('names that differ by case, or that read as SQL, are all columns', async () => {
  const item = { name: 'a', Name: 'b', 'x" TEXT); --': 'c', 'a.b': 'd', '': 'e' };
  expect(sqliteRows(await exported([item], 'a.sqlite'), 'SELECT * FROM items')).toEqual([Object.values(item)]);
  expect(await duck(`FROM '${await exported([item], 'a.parquet')}'`)).toEqual([Object.values(item)]);
});

test('a job with no items gives files that open', async () => {
  expect(await duck(`FROM '${await exported([], 'a.parquet')}'`)).toEqual([]);
  expect(sqliteRows(await exported([], 'a.sqlite'), 'SELECT * FROM items')).toEqual([]);
  expect(await readSheet(await exported([], 'a.xlsx'))).toEqual([]);
});

test('a SQLite file with other tables is not replaced', async () => {
  const file = join(folder(), 'mine.sqlite');
  const db = new Database(file);
  db.exec('CREATE TABLE orders (id)');
  db.close();
  const before = readFileSync(file);
  await expect((await jobWith([{ a: 1 }])).export(file)).rejects.toThrow('it has the table "orders"');
  expect(readFileSync(file)).toEqual(before);
});

test('in Excel prices are numbers, and long ids and formulas are text', async () => {
  const items = [
    '{"price":"19.90","id":1234567890123456789,"gtin":"04006381333931","name":"=1+1","left":3,"day":"2026-02-28"}',
    '{"price":"on request","id":7,"gtin":"12","name":"@SUM(A1) <b>&amp;"}',
  ];
  expect((await readSheet(await exported(items, 'items.xlsx'))).slice(1)).toEqual([
    [19.9, '1234567890123456789', '04006381333931', '=1+1', 3, new Date('2026-02-28')],
    ['on request', '7', '12', '@SUM(A1) <b>&amp;', null, null],
  ]);
});

test("text and rows over Excel's limits go on in more columns and sheets, and both are named", async () => {
  const warned = warnings();
  const file = join(folder(), 'items.xlsx');
  const texts = ['abcdefgh😀ijklmnopqrst', 'b', 'c'];
  const output = new FileOutput(file, workbookFormat({ rows: 3, columns: 10, cellLength: 10 }));
  await (await jobWith(texts.map((text) => ({ text })))).export(output);
  const [first, second] = [await readSheet(file, 1), await readSheet(file, 2)];
  expect([first[0], second[0]]).toEqual(Array(2).fill(['text', 'text (2)', 'text (3)']));
  expect([...first.slice(1), ...second.slice(1)].map((row) => row.join(''))).toEqual(texts);
  expect((await warned()).join()).toMatch(/cell holds 10 characters.*sheet holds 3 rows/);
});

test('columns are picked, renamed and flattened, and each -o gets them', async () => {
  const items = [{ name: 'Lamp', brand: { name: 'Lux' }, price: '9.50', images: [{ url: 'a.png' }] }, { name: 'Rug' }];
  const [{ name }, cwd] = [await jobWith(items, 'Product'), folder()];
  const flags = ['--columns', 'brand=brand.name,euros=price', '--columns', 'images.0.url,colur'];
  const ended = await poet(['export', '--job', name, '-o', 'a.csv', '-o', 'a.parquet', '-o', '-', ...flags], cwd);
  expect(read(cwd, 'a.csv')).toBe('brand,euros,images.0.url,colur\nLux,9.50,a.png,\n,,,\n');
  expect(await typesOf(join(cwd, 'a.parquet'))).toMatchObject({ brand: 'VARCHAR', euros: 'DECIMAL(18,2)' });
  expect(ended.stdout).toContain('{"brand":"Lux","euros":"9.50","images.0.url":"a.png","colur":null}\n');
  expect(ended.stderr).toContain('No row has a value for the column "colur"');
});

test('a library that is missing is named with the way to install it', async () => {
  const name = 'no-such-library';
  const missing = Object.assign(new Error(`Cannot find package '${name}'`), { code: 'ERR_MODULE_NOT_FOUND' });
  await expect(optional(name, 'This', () => Promise.reject(missing))).rejects.toThrow(`npm install ${name}`);
});

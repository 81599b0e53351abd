import { ExactInteger, HttpResponse, parseJson, Selector, StructuredData, stringifyJson } from 'crawlee-poet';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const ID = '1234567890123456789';
const NEXT = '1234567890123456790';

test('only integers that a number cannot hold become an ExactInteger', () => {
  const json = `[9007199254740991,9007199254740993,-${ID},0.${ID},${ID}.5,1e${'0'.repeat(16)}1,"a\\\\","${ID}","\\":${ID}"]`;
  const values = parseJson<unknown[]>(json);
  expect(values.filter((value) => value instanceof ExactInteger).map(String)).toEqual(['9007199254740993', `-${ID}`]);
  expect(values.toSpliced(1, 2)).toEqual(JSON.parse(json).toSpliced(1, 2));
  expect(() => parseJson(`{${ID}:1}`)).toThrow(SyntaxError);
});

test('any JSON comes back as it was written', () => {
  const value = fc.array(fc.oneof(fc.jsonValue(), fc.bigInt(), fc.bigInt().map(String)));
  const property = fc.property(value, (values) => {
    const json = `[${values.map((one) => (typeof one === 'bigint' ? one : JSON.stringify(one))).join(',')}]`;
    expect([stringifyJson(values), stringifyJson(parseJson(json))]).toEqual([json, json]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('it is used as the number was', () => {
  const [id, same, next] = parseJson(`[${ID},${ID},${NEXT}]`);
  // biome-ignore lint/style/useTemplate: joining with + is what is tested
  expect([String(id), `${id}`, '' + id, String(new URLSearchParams({ id }))]).toEqual([ID, ID, ID, `id=${ID}`]);
  expect([id === same, id === next, BigInt(id), Number(id), id - 0]).toEqual([true, false, BigInt(ID), +ID, +ID]);
  expect(JSON.stringify({ id })).toContain(ID);
});

test('comparisons are exact', () => {
  const property = fc.property(fc.bigInt(), fc.bigInt(-3n, 3n), fc.bigInt(), (a, step, b) => {
    for (const other of [a + step, b]) expect(ExactInteger.from(a) < ExactInteger.from(other)).toBe(a < other);
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

test.each([
  ['[].id', [NEXT, ID, '5']],
  ['[0]', [`{"id":${NEXT}}`]],
  [`[?id == \`${ID}\`].id`, [ID]],
  [`[?id > \`${ID}\`].id`, [NEXT]],
  ['max([].id)', [NEXT]],
  ['min_by([:2], &id).id', [ID]],
  ['sort_by(@, &id)[].id', ['5', ID, NEXT]],
  ['[0].id - `1`', [ID]],
  ['[type([0].id), to_string([0].id)]', ['number', NEXT]],
  [`to_number('${ID}')`, [ID]],
])('jmespath %s', (query, found) => {
  expect(Selector.fromHtml(`[{"id":${NEXT}},{"id":${ID}},{"id":5}]`).jmespath(query).getAll()).toEqual(found);
});

test('page state and JSON-LD keep the digits', () => {
  const body = `<script>window.state = { id: ${ID} };</script><script type="application/json" id="data">{"id":${ID}}</script>
    <script type="application/ld+json">{"@type":"Product","sku":${ID}}</script>`;
  const data = new StructuredData(new HttpResponse({ url: 'https://shop.example/', body }));
  expect(stringifyJson(data.state)).toBe(`{"state":{"id":${ID}},"data":{"id":${ID}}}`);
  expect(data.ofType('Product')[0]?.text('sku')).toBe(ID);
});

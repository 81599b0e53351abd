import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { expect, test } from 'vitest';
import { folder } from '#kit';
import { readUrlList } from './list.ts';

const listOf = (content: string | Buffer, name = 'list.json') => readUrlList(join(folder({ [name]: content }), name));
const urls = ['https://a.example/café', 'https://b.example/2,3', 'https://c.example/'];
const [A, B, C] = urls;
const quoted = urls.map((url) => `"${url}"`).join(',');

test.each<[string, string | Buffer]>([
  ['an object on one line', JSON.stringify({ urls })],
  [
    'other lists beside it',
    JSON.stringify({ exclude: ['https://x.example/'], startUrls: urls.map((url) => ({ url })) }, null, 2),
  ],
  ['a nested list of any name', JSON.stringify({ total: 3, result: { shops: urls } })],
  ['records with pictures', JSON.stringify(urls.map((URL) => ({ image: 'https://x.example/1.png', URL })))],
  ['JSON Lines', urls.map((url) => JSON.stringify({ url, cause: 'HTTP 500' })).join('\r\n')],
  ['NaN, as Python writes it', urls.map((url) => `{"url": "${url}", "price": NaN}`).join('\n')],
  ['a trailing comma', `[${quoted},]`],
  ['comments', `// mine\n/* all */ [ // first\n${quoted} /* last */ ]`],
  ['a code fence', `\`\`\`json\n{"urls": [${quoted}]}\n\`\`\`\n`],
  ['words around a code fence', `Here is the list:\n\`\`\`json\n{"urls": [${quoted}]}\n\`\`\`\nAnything else?`],
  ['a code fence and no JSON', `\`\`\`\n${urls.join('\n')}\n\`\`\``],
  ['escapes', JSON.stringify(urls).replaceAll('/', '\\/').replace('é', '\\u00e9')],
  ['Windows-1252', Buffer.from(JSON.stringify({ urls }), 'latin1')],
  ['UTF-16', Buffer.from(`\uFEFF${JSON.stringify({ urls })}`, 'utf16le')],
  ['one row of addresses', quoted],
])('a list with %s is read whole', async (_, content) => {
  expect(await listOf(content)).toMatchObject({ urls, badLines: 0, notes: [] });
});

test.each([
  [`['${A}', '${B}', '${C}']`, 'line 1: this is not valid JSON: a string is in single quotes'],
  [`[“${A}”]`, 'curly quotes'],
  [`[${A}, ${C}]`, 'has no quotes'],
  [`{urls: [${quoted}]}`, 'has no quotes'],
  [`[\n"${A}"\n"${B}"\n]`, 'line 3: this is not valid JSON: comma expected'],
  [`{"urls": [${quoted}`, 'it ends early'],
  [`{"url": "${A}"}\n{"url": "${B}`, 'line 2'],
  [`const urls = [${quoted}];`, 'is in a list of JSON or code'],
  [`My shops\n{"urls": [${quoted}]}`, 'is in a list of JSON or code'],
  [JSON.stringify({ shoes: [A], hats: [B] }), 'under several names: "shoes", "hats"'],
])('%s is refused', async (content, cause) => {
  await expect(listOf(content)).rejects.toThrow(cause);
});

test('an entry that is no address is a bad line, by its line in the file', async () => {
  expect(await listOf(`[\n"Lamp",\n"${A}",\n{"url": null, "image": "${C}"}\n]`)).toMatchObject({
    urls: [A],
    warnings: [expect.stringContaining('line 2: "Lamp"'), expect.stringContaining('line 4: "null"')],
  });
});

test('JSON that a guessed code page breaks is refused for that, and separate accents get a warning', async () => {
  const shiftJis = Buffer.from(`[{"name": "\x95\x5c", "url": "${C}"}]`, 'latin1');
  const file = join(folder({ 'list.json': shiftJis }), 'list.json');
  await expect(readUrlList(file)).rejects.toThrow('Name its encoding with --urls-encoding');
  expect((await readUrlList(file, 'shift_jis')).urls).toEqual([C]);
  expect((await listOf(`${A}`.normalize('NFD'))).warnings).toEqual([expect.stringContaining('separate characters')]);
});

function littleEndian(...fields: [bytes: number, value: number][]): Buffer {
  return Buffer.concat(fields.map(([bytes, value]) => Buffer.from(new Uint32Array([value]).buffer, 0, bytes)));
}

/** A ZIP archive with no compression. */
function zip(files: Record<string, string>): Buffer {
  let [data, directory] = [Buffer.alloc(0), Buffer.alloc(0)];
  for (const [path, text] of Object.entries(files)) {
    const [name, body] = [Buffer.from(path), Buffer.from(text)];
    const header = littleEndian(
      [2, 20],
      [4, 0],
      [4, 0],
      [4, crc32(body)],
      [4, body.length],
      [4, body.length],
      [4, name.length],
    );
    const place = littleEndian([4, 0], [2, 0], [4, 0], [4, data.length]);
    directory = Buffer.concat([directory, Buffer.from('PK\x01\x02\x14\0'), header, place, name]);
    data = Buffer.concat([data, Buffer.from('PK\x03\x04'), header, name, body]);
  }
  const count = Object.keys(files).length;
  const end = littleEndian([4, 0], [2, count], [2, count], [4, directory.length], [4, data.length], [2, 0]);
  return Buffer.concat([data, directory, Buffer.from('PK\x05\x06'), end]);
}

function workbook(sheets: Record<string, (string | number | undefined)[][]>): Buffer {
  const main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
  const relations = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const each = <T>(all: T[], write: (one: T, number: number) => string) =>
    all.map((one, at) => write(one, at + 1)).join('');
  const cell = (value: unknown, place: string) =>
    typeof value === 'string'
      ? `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`
      : `<c r="${place}"><v>${value}</v></c>`;
  const rows = (all: unknown[][]) =>
    each(all, (cells, row) =>
      cells.length
        ? `<row r="${row}">${each(cells, (value, column) => cell(value, ' ABC'[column] + String(row)))}</row>`
        : '',
    );
  const names = Object.keys(sheets);
  return zip({
    'xl/workbook.xml': `<workbook ${main} xmlns:r="${relations}"><sheets>${each(names, (name, id) => `<sheet name="${name}" sheetId="${id}" r:id="r${id}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(names, (_, id) => `<Relationship Id="r${id}" Type="${relations}/worksheet" Target="worksheets/sheet${id}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(
      Object.values(sheets).map((all, at) => [
        `xl/worksheets/sheet${at + 1}.xml`,
        `<worksheet ${main}><sheetData>${rows(all)}</sheetData></worksheet>`,
      ]),
    ),
  });
}

test('a workbook is read from its first sheet with addresses, by its row numbers', async () => {
  const shops = [
    ['My shops'],
    [],
    ['Name', 'URL', 'Price'],
    ['Lamp\n"red"', A, 1.5],
    [],
    ['Desk', B, 2],
    ['Bed', 'soon', 3],
    ['Cot', C, 4],
  ];
  const list = await listOf(
    workbook({ Notes: [['Read me']], Shops: shops, Old: [['https://x.example/']] }),
    'list.xlsx',
  );
  expect(list).toMatchObject({
    urls,
    warnings: [expect.stringContaining('line 7: "soon"'), expect.stringContaining('There are addresses in "Old" too')],
  });
  expect(await listOf(workbook({ Only: urls.map((url) => [url]) }), 'misnamed.csv')).toMatchObject({
    urls,
    badLines: 0,
  });
});

test.each([
  ['a cut workbook', workbook({ Only: [[A]] }).subarray(0, 300), 'is a damaged workbook'],
  ['another archive', zip({ 'list.txt': `${A}` }), 'an archive of another kind'],
  ['an old workbook', Buffer.from('d0cf11e0a1b11ae10000', 'hex'), 'is an .xls workbook, or has a password'],
  ['an empty workbook', workbook({ Only: [] }), 'There is no web address'],
])('%s is refused', async (_, bytes, cause) => {
  await expect(listOf(bytes, 'list.xlsx')).rejects.toThrow(cause);
});

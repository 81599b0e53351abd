import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { folder, jsonLines, poet, serve } from '#kit';
import { toUrl } from './address.ts';
import { readUrlList } from './list.ts';

const listOf = (content: string | Buffer, name = 'list.txt', encoding?: string) =>
  readUrlList(join(folder({ [name]: content }), name), encoding);
const [A, B] = ['https://a.example/café', 'https://b.example/2'];
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  ['shop.example/a?b=1', 'https://shop.example/a?b=1'],
  ['WWW.Shop.co.uk', 'https://WWW.Shop.co.uk'],
  ['//shop.example/a', 'https://shop.example/a'],
  ['bücher.de', 'https://bücher.de'],
  ['localhost:3000/a', 'http://localhost:3000/a'],
  ['127.0.0.1', 'http://127.0.0.1'],
  ['[::1]:8080', 'http://[::1]:8080'],
  ['shop.example:443', 'https://shop.example:443'],
  ['http://ann:a,b@intranet/', 'http://ann:a,b@intranet/'],
  ...[
    'url',
    '10.50',
    '10:30',
    'prices.csv',
    'ann@a.com',
    'mailto:ann@a.com',
    'ftp://a.com',
    'htp://a.com',
    '/a',
    'http://',
  ].map((text) => [text, undefined]),
])('the address %j is %j', (text, url) => {
  expect(toUrl(text as string)).toBe(url);
});

test.each<[string, string | Buffer, string?]>([
  ['blank lines, spaces and comments', `# mine\n\n  ${A}\u00a0 # first\r\n// off\r\u200b${B}\t\n`],
  ['a JSON list', JSON.stringify([A, { url: B }])],
  ['commas at the ends of lines', `${A},\n${B}`],
  ['a name that begins with a number sign', `Name,URL\n#1 Plumbing,${A}\nBob,${B}`],
  ['no scheme', 'a.example/café\nb.example/2'],
  ['a byte-order mark', `\uFEFF${A}\n${B}`],
  ['UTF-16', utf16(`\uFEFFurl\tn\r\n${A}\t1\r\n${B}\t2\r\n`)],
  ['UTF-16, big-endian and unmarked', utf16(`${A}\n${B}`).swap16()],
  ['Windows-1252', Buffer.from(`${A}\n${B}`, 'latin1')],
  ['a title, and empty rows', `Shops, 2024;;\n;;\nName;Adresse;Preis\n"Lamp;\nred";${A};1,5\n;;\nDesk;${B};2,5`],
  ['a declared separator', `sep=|\n${A}|1\n${B}|2`],
  ['a header and commas', `url,name\n${A},Lamp\n${B},Desk`],
  ['no header, in a .csv', `${A},1\n${B},2`, 'list.csv'],
  ['no header, and names after bare hosts', `a.example/café,Red lamp\nb.example/2,Oak desk`],
  ['order numbers', `#1,${A}\n#2,${B}`],
  ['another column of addresses', `image,URL\nhttps://i.example/1,${A}\nhttps://i.example/2,${B}`],
  ['quoted lines', `"${A}"\n"${B}"`],
  ['a quote that is never closed', `name,url\n"Lamp,${A}\nDesk,${B}`],
])('a list with %s', async (_, content, name) => {
  expect(await listOf(content, name)).toMatchObject({ urls: [A, B], badLines: 0 });
});

test.each([
  ['list.txt', ''],
  ['list.csv', 'url\n'],
])('commas and semicolons in the URLs of %s stay in them', async (name, header) => {
  const urls = ['https://a.example/@1.5,2.5;x', 'https://a.example/@3.5,4.5;y'];
  expect((await listOf(header + urls.join('\n'), name)).urls).toEqual(urls);
});

test('whatever a spreadsheet saves beside the addresses, they are read whole', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab ,;|"\n\té'), maxLength: 8 });
  const path = fc.string({ unit: fc.constantFrom(...'ab,;|é'), maxLength: 5 });
  const rows = fc.array(
    fc.tuple(
      text,
      path.map((end) => `https://a.example/${end}`),
      text,
    ),
    { minLength: 1 },
  );
  await fc.assert(
    fc.asyncProperty(rows, fc.constantFrom(...',;\t|'), async (table, delimiter) => {
      const list = await listOf(stringify([['name', 'url', 'note'], ...table], { delimiter }), 'list.csv');
      expect(list).toMatchObject({ urls: table.map(([, url]) => url), badLines: 0 });
    }),
    { seed: 5, numRuns: 200 },
  );
});

test('every bad line is reported by its number', async () => {
  const lines = ['htp://typo.example', A, '', 'words', `${A} ${B}`, `${B} sale`, 'ann:hunter2@a.example', `${B}\0`];
  const list = await listOf([...lines, ...Array(17).fill('x'), B, 'y'].join('\r\n'));
  expect(list).toMatchObject({ urls: [A, B], badLines: 24, notes: [] });
  expect(list.warnings.slice(0, 6).map((line) => line.split('list.txt, ')[1])).toEqual([
    'line 1: "htp://typo.example" is not a web address.',
    'line 4: "words" is not a web address.',
    `line 5: "${A} ${B}" holds several addresses. Give each a line.`,
    `line 6: "${B} sale" has a space in it. Write that as %20, or put # before a comment.`,
    'line 7: "ann:***@a.example" is not a web address.',
    `line 8: "${B}\\u0000" has a broken or invisible character in it.`,
  ]);
  expect(list.warnings.at(-1)).toMatch(/bad too: 23-25, 27\.$/);
  const table = await listOf(`name,url\n"two\nlines",${A}\nTotal,\nDesk,${B}\nMap,${B},5`);
  expect([...table.notes, ...table.warnings].join('\n')).toMatch(
    /line 1: .* heading.\n.*line 4: .*\n.*line 6: .*more cells/,
  );
});

test('a guessed code page is shown, and can be named; a stray byte spoils only its line', async () => {
  const polish = Buffer.from('https://a.example/\xb3\xf3d\x9f', 'latin1');
  expect((await listOf(polish)).warnings).toEqual([
    expect.stringMatching(/read as windows-1252: line 1 .*--urls-encoding/),
  ]);
  expect(await listOf(polish, 'a.txt', 'cp1250')).toMatchObject({ urls: ['https://a.example/łódź'], warnings: [] });
  const stray = Buffer.concat([Buffer.from(`${A}\n${A}\n${B}`), Buffer.of(0xff)]);
  expect(await listOf(stray)).toMatchObject({ urls: [A, A], badLines: 1 });
});

test('a file that gives no address is refused with the reason', async () => {
  await expect(listOf('# none\n')).rejects.toThrow('There is no web address in');
  await expect(listOf(gzipSync(Array.from({ length: 99 }, (_, n) => B + n).join('\n')))).rejects.toThrow('is not text');
  await expect(listOf(A, 'a.txt', 'klingon')).rejects.toThrow('no encoding "klingon"');
  await expect(readUrlList(join(folder(), 'lost.txt'))).rejects.toThrow('there is no such file');
});

test('poet crawl takes a list and bare addresses, and under --strict no bad line', async () => {
  const { host, paths } = await serve({ '*': 'page' });
  const spider = `import { handler, HttpResponse, Spider } from 'crawlee-poet';
export default class Listed extends Spider { @handler parse({ url }: HttpResponse) { return { url }; } }`;
  const cwd = folder({ 'listed.ts': spider, 'list.csv': `url;n\n${host}/a;1\noops;2\n` });
  const args = ['crawl', 'listed.ts', '--urls-file', 'list.csv', '--url', `${host}/b`];
  expect([(await poet([...args, '--strict'], cwd)).code, paths()]).toEqual([2, []]);
  const running = poet([...args, '--urls-file', '-'], cwd);
  running.child.stdin?.end(`${host}/c\n`);
  const { code, stdout, stderr } = await running;
  expect([
    code,
    jsonLines(stdout)
      .map(({ url }) => url)
      .sort(),
  ]).toEqual([0, [...'abc'].map((end) => `http://${host}/${end}`)]);
  expect(stderr).toMatch(/warning: list.csv, line 3: "oops"[\s\S]*Skipped +1 bad line/);
});

test('a row with an address that is taken as a comment is named', async () => {
  const { urls, notes } = await listOf(`Tag,URL\n#sale,${A}\nnew,${B}`);
  expect([urls, notes.at(-1)]).toEqual([[B], expect.stringMatching(/taken as comments: 2\.$/)]);
});

test('the items may not replace the list', async () => {
  const ended = await poet(['crawl', 'ecommerce', '--urls-file', 'a.csv', '-o', './a.csv'], folder({ 'a.csv': B }));
  expect(ended).toMatchObject({ code: 2, stderr: expect.stringContaining('would replace it') });
});

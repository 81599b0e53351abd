import { expect, test } from 'vitest';
import { serve } from '#kit';
import { walk } from '../../../../test/kit/walker.ts';

const bytes = (...parts: (string | Buffer)[]) =>
  Buffer.concat(parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : part)));
const hex = (digits: string) => Buffer.from(digits, 'hex');

async function textOf(pages: [type: string, body: Buffer][]): Promise<string[]> {
  const site = await serve({
    '*': ({ path }) => {
      const [type, body] = pages[Number(path.slice(1))]!;
      return { headers: { 'content-type': type }, body };
    },
  });
  const urls = pages.map((_, index) => `${site.url}/${index}`);
  const { items } = await walk(urls);
  return urls.map((url) => items.find((item) => item.url === url)?.text.replace(/^.*>/s, ''));
}

/** A label, some bytes and their text, for each encoding of the standard that ASCII markup can declare. */
const SAMPLES = `
  utf8 e282ac €; ibm866 80 А; latin2 a1 Ą; iso-8859-3 a1 Ħ; iso-8859-4 a2 ĸ; iso-8859-5 b0 А; iso-8859-6 c7 ا;
  iso-8859-7 e1 α; iso-8859-8 e0 א; iso-8859-8-i e0 א; iso-8859-10 a2 Ē; iso-8859-13 c0 Ą; iso-8859-14 a1 Ḃ;
  iso-8859-15 a4 €; iso-8859-16 aa Ș; koi8-r c1 а; koi8-u a4 є; macintosh 80 Ä; tis-620 a1 ก; windows-1250 8c Ś;
  cp1251 c0 А; iso-8859-1 80 €; us-ascii 93 “; windows-1253 e1 α; iso-8859-9 f0 ğ; windows-1255 e0 א;
  windows-1256 c7 ا; windows-1257 c0 Ą; windows-1258 f0 đ; x-mac-cyrillic 80 А; gb2312 d6d0 中; gb18030 9439fc36 😀;
  big5 a4a4 中; euc-jp c6fc 日; iso-2022-jp 1b2442467c1b2842 日; shift_jis 93fa8740 日①; ks_c_5601-1987 c7d18141 한갂`
  .split(';')
  .map((row) => row.trim().split(' ') as [string, string, string]);

test('every encoding is read, whether the header or a <meta> names it', async () => {
  const pages = SAMPLES.flatMap(([label, digits]): [string, Buffer][] => [
    [`text/html; charset=${label}`, hex(digits)],
    ['text/html', bytes(`<meta charset="${label}">`, hex(digits))],
  ]);
  expect(await textOf(pages)).toEqual(SAMPLES.flatMap(([, , text]) => [text, text]));
});

test('declarations that are missing, wrong or at odds give the text that a browser shows', async () => {
  const [utf8, utf16] = [Buffer.from('é'), Buffer.from('é', 'utf16le')];
  const equiv = '<meta http-equiv="Content-Type" content="text/html; charset=windows-1251">';
  const cases: [string, Buffer, string][] = [
    ['text/html; charset=windows-1251', bytes(hex('efbbbf'), utf8), 'é'],
    ['text/html; charset=utf-8', bytes(hex('fffe'), utf16), 'é'],
    ['text/html; charset=utf-8', hex('feff00e9'), 'é'],
    ['text/html; charset=utf-16', utf16, 'é'],
    ['text/html; charset=utf-16be', hex('00e9'), 'é'],
    ['text/html; charset=uft-8', utf8, 'é'],
    ['text/html; charset=uft-8', bytes(equiv, hex('c0')), 'А'],
    ['text/html; charset="KOI8-R"', bytes(equiv, hex('c1')), 'а'],
    ['text/html', bytes(`<!--${'x'.repeat(2000)}-->${equiv}`, hex('c0')), 'А'],
    ['text/html', bytes('<meta charset="utf-16">', utf8), 'é'],
    ['text/html', utf8, 'é'],
    ['text/html', hex('e92080'), 'é €'],
    ['text/html; charset=utf-8', hex('61ff62'), 'a\ufffdb'],
    ['text/html; charset=x-user-defined', hex('80'), '\uf780'],
    ['text/html', bytes('<meta charset="x-user-defined">', hex('80')), '€'],
    ['text/html', bytes(`<!--${'x'.repeat(2000)}--><meta charset="x-user-defined">`, hex('80')), '€'],
    ['text/html; charset=iso-2022-kr', bytes('abc'), '\ufffd'],
    ['application/xml', bytes('<?xml version="1.0" encoding="iso-8859-2"?><a>', hex('a1')), 'Ą'],
  ];
  expect(await textOf(cases.map(([type, body]) => [type, body]))).toEqual(cases.map(([, , text]) => text));
});

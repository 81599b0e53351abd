import { dateProcessor, HttpResponse, parseDate } from 'crawlee-poet/core';
import { afterEach, expect, test, vi } from 'vitest';

const now = new Date('2024-03-31T02:30:00Z');
const DAY = '2024-03-05';

const CASES: [text: string, iso: string | null, language?: string][] = [
  [DAY, DAY],
  ['2024-03-05T14:30:15.120+05:30', '2024-03-05T14:30:15.120+05:30'],
  ['2024-03-05T14:30-05:00', '2024-03-05T14:30:00-05:00'],
  ['2024-03-05T14:30:15.1234+0100', '2024-03-05T14:30:15.1234+01:00'],
  ['2024-03-05 14:30:15+01', '2024-03-05T14:30:15+01:00'],
  ['2024-03-10 02:30', '2024-03-10T02:30:00'],
  ['20240305T143015Z', '2024-03-05T14:30:15Z'],
  ['Tue, 05 Mar 2024 14:30:15 GMT', '2024-03-05T14:30:15Z'],
  ['Tue, 5 Mar 24 14:30 -0800', '2024-03-05T14:30:00-08:00'],
  ['Tue Mar 05 14:30:15 +0000 2024', '2024-03-05T14:30:15+00:00'],
  ['Tue Mar 05 2024 14:30:15 GMT+0100 (Central European Time)', '2024-03-05T14:30:15+01:00'],
  ['Posted on March 5th, 2024 at 2:30 p.m. EST by Staff', '2024-03-05T14:30:00-05:00'],
  ['12:05 AM IST, Mar. 5, 2024', '2024-03-05T00:05:00'],
  ['5 March 2024, 9am', '2024-03-05T09:00:00'],
  ['5 March 2024 10:00-11:30', '2024-03-05T10:00:00'],
  ['5 March 2024, updated 6 March 2024 10:00', DAY],
  ['5 March 2024 | 6 March 10:00', DAY],
  ['March 5 14:30 2024', '2024-03-05T14:30:00'],
  ['Mar 5, 20242:30 PM', '2024-03-05T14:30:00'],
  ['Sept. 5, 2024', '2024-09-05'],
  ['Dienstag, 5. März 2024, 14.30 Uhr', '2024-03-05T14:30:00'],
  ['mar. 1er août 2023 à 14h30', '2023-08-01T14:30:00'],
  ['5 mars 2024 à 14 h 30', '2024-03-05T14:30:00'],
  ['2024年3月5日 下午2:30', '2024-03-05T14:30:00'],
  ['2024年3月5日 14時5分', '2024-03-05T14:05:00'],
  ...[
    '5 de marzo de 2024',
    '5 de març de 2024',
    '5 марта 2024 г.',
    '5 marca 2024',
    '5. maaliskuuta 2024',
    '5 MART 2024',
    '5 Μαρτίου 2024',
    '2024. március 5.',
    '2024 m. kovo 5 d.',
    '٥ مارس ٢٠٢٤',
    '5 במרץ 2024',
    '५ मार्च २०२४',
    '5 มี.ค. 2567',
    'ngày 5 tháng 3 năm 2024',
    '2024년 3월 5일',
    '２０２４／３／５',
    '05.03.2024',
    '05-Mar-24',
    '5 mrt. 2024',
    '05.03.24',
  ].map((text): [string, string] => [text, DAY]),
  ['March 2024', '2024-03'],
  ['01/02/2024', null],
  ['01/02/2024', null, 'en'],
  ['01/02/2024', null, 'not a language'],
  ['01/02/2024', '2024-01-02', 'en-US'],
  ['01/02/2024', '2024-02-01', 'en_GB'],
  ['01/02/24', '2024-02-01', 'fr'],
  ['13/02/2024', '2024-02-13', 'en-US'],
  ['02/13/2024', '2024-02-13'],
  ['5 listopada 2024', null],
  ['5 listopada 2024', '2024-11-05', 'pl'],
  ['5 listopada 2024', '2024-10-05', 'hr'],
  ['2 hours ago', '2024-03-31T00:30:00Z'],
  ['Updated an hour ago', '2024-03-31T01:30:00Z'],
  ['5 mins ago', '2024-03-31T02:25:00Z'],
  ['Posted 30+ days ago', '2024-03-01'],
  ['Yesterday at 9:15 PM', '2024-03-30T21:15:00'],
  ['1 month ago', '2024-02'],
  ['vor 3 Tagen', '2024-03-28', 'de'],
  ['vorgestern', '2024-03-29', 'de'],
  ['5 дней назад', '2024-03-26', 'ru'],
  ['3日前', '2024-03-28', 'ja'],
  ['1 hour 30 minutes ago', '2024-03-31T01:00:00Z'],
  ['1h 30m ago', '2024-03-31T01:00:00Z', 'en-GB'],
  ['1 week and 2 days ago', '2024-03-22'],
  ['1 year, 2 months ago', '2023-01'],
  ['half an hour ago', '2024-03-31T02:00:00Z'],
  ['12 points 3 hours ago', '2024-03-30T23:30:00Z'],
  ['by user12 3 hours ago | 40 comments', '2024-03-30T23:30:00Z'],
  ['vor 3 Tagen 12 Kommentare', '2024-03-28', 'de'],
  ['vor 1 Jahr und 2 Monaten', null, 'de'],
  ['il y a 1 heure 30', null, 'fr'],
  ['1年2か月前', null, 'ja'],
  ['5 March 2024, 8:30 in the evening', '2024-03-05T20:30:00'],
  ['5 March 2024 at noon', '2024-03-05T12:00:00'],
  ['5 March 2024 2:00-4:00 pm', '2024-03-05T14:00:00'],
  ['5 March 2024 11:00-1:00 pm', '2024-03-05T11:00:00'],
  ['5 March 2024 2:30p', '2024-03-05T14:30:00'],
  ['5. März 2024, 14 Uhr', '2024-03-05T14:00:00'],
  ['2024年3月5日 晚上8:30', '2024-03-05T20:30:00'],
  ['2024年3月5日 下午3点', '2024-03-05T15:00:00'],
  ['5 de marzo de 2024, 2:30 de la noche', '2024-03-05T02:30:00'],
  ['Issue 3 - 5 March 2024', DAY],
  ...[
    '',
    'soon',
    '2023-02-29',
    '30 February 2024',
    'February 30, 2024',
    '5 March',
    '14:30',
    '$12.50',
    '1.2.3.2024',
    '1402/05/12',
    '1.5 hours ago',
    'USA Today, 01/02/2024',
    'version 1.2.10',
    'Tablet Pro 2024',
    '1 month 3 days ago',
    '2-3 days ago',
    'twenty one days ago',
    'a week from tomorrow',
    '2 days after 5 March 2024',
    '5-7 March 2024',
    '5 March - 7 April 2024',
    'fifth of March 2024',
    'first Monday of March 2024',
    'the last Friday in March 2024',
    '2nd week of March 2024',
    '5 March 2024 25:30',
    '5 March 2024 14:30 UTC+5.5',
  ].map((text): [string, null] => [text, null]),
];

afterEach(() => vi.unstubAllEnvs());

test.each(CASES)('%s is %s (%s)', (text, iso, language) => expect(parseDate(text, { language, now })).toBe(iso));

test.each(['America/New_York', 'Europe/Berlin', 'Pacific/Kiritimati'])('dates are the same in %s', (zone) => {
  vi.stubEnv('TZ', zone);
  expect(now.getTimezoneOffset()).not.toBe(0);
  expect(CASES.map(([text, , language]) => parseDate(text, { language, now }))).toEqual(CASES.map(([, iso]) => iso));
});

test('wrong arguments are named', () => {
  expect(() => parseDate(5 as never)).toThrow('takes a string');
  expect(() => parseDate('today', { now: new Date('x') })).toThrow('valid Date in "now"');
});

test('the processor prefers what is written for machines, and reads the language of the page', () => {
  const body = `<html lang="fr"><p><time datetime="${DAY}">hier</time></p><meta content="${DAY}"><b>05/03/2024</b>
    <i lang="en-US">03/05/2024</i></html>`;
  const page = new HttpResponse({ url: 'https://news.example/', body });
  for (const query of ['p', 'time', 'meta', 'b', 'b::text', 'i'])
    expect(dateProcessor(page.css(query), page)).toBe(DAY);
  expect(dateProcessor(page.css('u'), page)).toBeNull();
  expect(dateProcessor(now)).toBe('2024-03-31T02:30:00Z');
  expect(dateProcessor('5 March 2024')).toBe('5 March 2024');
});

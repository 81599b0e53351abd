import { parsePrice, UsageError } from 'crawlee-poet/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const amounts = (cases: Record<string, string | null>) =>
  test.each(Object.entries(cases))('%s → %s', (text, amount) => expect(parsePrice(text).amount).toBe(amount));

test('gives the amount, the currency and how each is written', () => {
  expect(parsePrice('ab 1\u00a0299,50 € *')).toEqual({
    amount: '1299.50',
    currency: '€',
    amountText: '1\u00a0299,50',
    currencyCode: 'EUR',
  });
  for (const text of ['Call us', '', null, undefined]) {
    expect(parsePrice(text)).toEqual({ amount: null, currency: null, amountText: null, currencyCode: null });
  }
});

describe('separators', () => {
  amounts({
    '$1,234': '1234',
    '1.234': '1234',
    '1 298,5': '1298.5',
    '3,0001': '3.0001',
    '2,345,678.125': '2345678.125',
    '2.345.678,125': '2345678.125',
    '1 234,567': '1234.567',
    '1234.567': '1234.567',
    '0,125 €': '0.125',
    '1500.000 đ': '1500000',
    'KD 12.500': '12.500',
    '1,250 KD': '1250',
    '12,500 DT': '12.500',
    'CHF 2’450.50': '2450.50',
    "$1'250,000": '1250000',
    '₹1,23,45,678.90': '12345678.90',
    '1 23 456 ₹': '123456',
    '1,2345,6789元': '123456789',
    ',49 €': '0.49',
    '$.75': '0.75',
    'Rs.75': '75',
    'S/.75': '75',
    'Tea....75': '75',
    '1 490,- Kč': '1490',
    '£12·50': '12.50',
    '$ 24. 95': '24.95',
    '$1, 299.00': '1299.00',
    '12,\n\t\t\t\t99 €': '12.99',
    '$19⁹⁹': '19.99',
    '35€99': '35.99',
    '1.235€ 99': '1235.99',
    '35€99 40€99': '35.99',
    '35 € 29 €': '35',
    '35 € 12 mois': '35',
    '19.99 249.00': '19.99',
    '$15, 20 left': '15',
    '90071992547409931.07 USD': '90071992547409931.07',
  });
});

describe('other scripts', () => {
  amounts({
    '١٬٢٣٤٫٥٦٧ د.ك': '1234.567',
    '۱۲۵،۰۰۰ تومان': '125000',
    '৳ ১,২৫০': '1250',
    '￥１，９８０': '1980',
    '𝟜𝟡 €': '49',
  });
});

describe('multipliers', () => {
  amounts({
    $32K: '32000',
    '32k €': '32000',
    '£1.25m': '1250000',
    '$1.125M': '1125000',
    '€1,250K': '1250000',
    '$4.35 billion': '4350000000',
    '2,5 Mio. €': '2500000',
    '1,2 млн руб.': '1200000',
    '₹ 1.15 Cr': '11500000',
    'Rp 150rb': '150000',
    '1.5万円': '15000',
    '1億2,000万円': '120000000',
    '2만 5천원': '25000',
    '3千万円': '30000000',
    '32Kč': '32',
    '$5 Kids': '5',
  });
});

describe('which number is the price', () => {
  amounts({
    '3 packs from $27': '27',
    'Used (5) from $41.50': '41.50',
    '6 Flaschen für 29 EUR': '29',
    '4K monitor, 2 L jug: $300': '300',
    'Pack of 2 $ 5.00': '5.00',
    '1.25 kg for 9 €': '9',
    '100 - $3.50 500 - $9': '3.50',
    '$10 - $20': '10',
    '10 - 20 €': '10',
    '10 $ 12 $': '10',
    '20.00 (£24.00 with tax)': '20.00',
    'Was $80 Now $55': '55',
    'Save $5! $20': '20',
    '$5 off: $20': '20',
    'Was $80': '80',
    'De R$ 599,00 por R$ 499,00': '499.00',
    'de 5 € à 9 €': '5',
    'MRP ₹1,999 ₹999': '999',
    'Prix conseillé 59,99 € 39,99 €': '39.99',
    '12x de R$ 41,58 ou R$ 499,00': '499.00',
    'zzgl. 4,95 € Versand 29,99 €': '29.99',
    '29,99 € Versand 4,95 €': '29.99',
    '49:90 kr': '49.90',
    '۱۲۵/۰۰۰ تومان': '125000',
    'Call 0800 123 456': null,
    'Free Size': null,
    '19,99 auf Lager': '19.99',
    'MRP ₹499 (₹99.80/100 g)': '499',
    '6x €12.99 (€2.17 per bottle)': '12.99',
    'De 25 € por persona, niños 10 €': '25',
    '-20% 15,90': '15.90',
    '%20 indirim 150': '150',
    'Until 31.12.2025 only 49': '49',
    'May 2024: 1999': '1999',
    '12.03.2024': null,
    '12.03.24': null,
    '2024-03-12': null,
    '3/12/2024 10:30': null,
    'March 12, 2024': null,
    '12 March 2024': null,
    '50% OFF': null,
    '12.5 kg': null,
    'On request (at least 2)': null,
    'Free delivery on orders over £35': null,
    'Free shipping': null,
    'Free returns': null,
    'Miễn phí vận chuyển': null,
    'Versandkostenfrei ab 50 €': null,
    'Sugar-free': null,
    Free: '0',
    Бесплатно: '0',
  });
});

test.each([
  ['$5', null, '$', null],
  ['5 kr', null, 'kr', null],
  ['¥500', null, '¥', null],
  ['Rs. 500', null, 'Rs', null],
  ['£5', null, '£', 'GBP'],
  ['500円', null, '円', 'JPY'],
  ['R$ 5', null, 'R$', 'BRL'],
  ['S/ 5', null, 'S/', 'PEN'],
  ['R 450', null, 'R', null],
  ['5,- Kč', null, 'Kč', 'CZK'],
  ['500 рублей', null, 'руб', null],
  ['5 euros', null, 'euro', 'EUR'],
  ['NZD $5', null, 'NZD', 'NZD'],
  ['$5 - $9 AUD', null, 'AUD', 'AUD'],
  ['US $5', null, '$', 'USD'],
  ['5 $ CA', null, '$', 'CAD'],
  ['$5 MXN', null, '$', 'MXN'],
  ['USD 5 (€4)', null, 'USD', 'USD'],
  ['$5 (7 CAD)', null, '$', null],
  ['ALL 500', null, 'ALL', 'ALL'],
  ['TRY IT: 500', null, null, null],
  ['AMD Ryzen $199', null, '$', null],
  ['Рубашка, Europe, krill 500', null, null, null],
  ['5', 'Price (zł)', 'zł', 'PLN'],
  ['5', 'TOP SELLER', null, null],
  ['5', 'TRY', 'TRY', 'TRY'],
  ['$5', 'CAD', '$', 'CAD'],
  ['5 kr', 'SEK', 'kr', 'SEK'],
  ['5 PLN', 'zł', 'zł', 'PLN'],
  ['5 SEK', '€', 'SEK', 'SEK'],
  ['£5', 'USD', '£', 'GBP'],
  ['P30 499', '€', '€', 'EUR'],
])('the currency of %s with the hint %s is %s, or %s', (text, currencyHint, currency, currencyCode) => {
  expect(parsePrice(text, { currencyHint })).toMatchObject({ currency, currencyCode });
});

test('takes the separators that it is given', () => {
  expect(parsePrice('1.250', { decimalSeparator: '.' }).amount).toBe('1.250');
  expect(parsePrice('1.25', { decimalSeparator: ',' }).amount).toBe('125');
  expect(parsePrice('1,250', { digitGroupSeparator: '.' }).amount).toBe('1.250');
  expect(parsePrice('1_250', { digitGroupSeparator: '_' }).amount).toBe('1250');
  expect(parsePrice('1.250$50', { decimalSeparator: '$' })).toMatchObject({ amount: '1250.50', currency: '$' });
  expect(() => parsePrice('1', { decimalSeparator: 'comma' })).toThrow(UsageError);
  expect(() => parsePrice('1', { decimalSeparator: ',', digitGroupSeparator: ',' })).toThrow('cannot both be ","');
});

const LOCALES = `en-US en-IN de-DE de-CH de-AT fr-FR fr-CA es-ES es-MX pt-BR pt-PT nl-NL sv-SE pl-PL ru-RU tr-TR he-IL
  ar-EG ar-MA fa-IR bn-BD mr-IN ne-NP my-MM th-TH-u-nu-thai ja-JP ko-KR id-ID vi-VN`.split(/\s+/);

test('reads back what Intl writes for any country', () => {
  const formats = LOCALES.map((locale) => new Intl.NumberFormat(locale, { style: 'currency', currency: 'EUR' }));
  const property = fc.property(fc.constantFrom(...formats), fc.bigInt(0n, 10n ** 20n), (format, cents) => {
    const amount = `${cents / 100n}.${String(cents % 100n).padStart(2, '0')}`;
    expect(parsePrice(format.format(amount as `${number}`))).toMatchObject({ amount, currencyCode: 'EUR' });
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});

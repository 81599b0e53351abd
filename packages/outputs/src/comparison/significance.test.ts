import { expect, test } from 'vitest';
import { chanceOf, hasFallen } from './significance.ts';

const rate = (text: string) => {
  const [filled = 0, of = 0] = text.split('/').map(Number);
  return { filled, of };
};
const crawls = {
  repeated: { isRepeat: true, isPartial: false, optionalFields: 5 },
  different: { isRepeat: false, isPartial: false, optionalFields: 5 },
  cut: { isRepeat: false, isPartial: true, optionalFields: 5 },
};

test.each([
  ['12/12', '0/12', 'different', true],
  ['12/12', '6/12', 'repeated', true],
  ['12/12', '10/12', 'repeated', false],
  ['6/12', '0/12', 'repeated', true],
  ['6/12', '3/12', 'repeated', false],
  ['1/1', '0/1', 'repeated', true],
  ['1/1', '0/1', 'different', false],
  ['3/3', '0/3', 'different', true],
  ['1000/1000', '900/1000', 'repeated', true],
  ['980000/1000000', '930000/1000000', 'repeated', false],
  ['980000/1000000', '100000/1000000', 'repeated', true],
  ['400/10000', '0/10000', 'repeated', true],
  ['3/10000', '0/10000', 'repeated', false],
  ['0/12', '0/12', 'repeated', false],
  ['400/1000', '0/50', 'cut', false],
  ['50/50', '400/1000', 'cut', false],
  ['9800/10000', '0/50', 'cut', true],
  ['1000/1000', '20/50', 'cut', true],
  ['30/50', '0/50', 'cut', true],
  ['12/12', '0/1', 'cut', false],
] as const)('%s to %s in %s crawls is a fall: %s', (before, now, kind, expected) => {
  expect(hasFallen(rate(before), rate(now), crawls[kind])).toBe(expected);
});

test('the chance is the tail of the hypergeometric distribution', () => {
  // Fisher's eight cups of tea: all right by chance is 1 in 70, and at most one wrong 17 in 70.
  expect(chanceOf(rate('4/4'), rate('0/4'))).toBeCloseTo(1 / 70, 12);
  expect(chanceOf(rate('3/4'), rate('1/4'))).toBeCloseTo(17 / 70, 12);
});

test('noise in a hundred optional fields raises an alarm in under 2% of crawls', () => {
  let seed = 1;
  const random = () => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed / 2_147_483_647;
  };
  const draw = (share: number) => {
    let filled = 0;
    for (let page = 0; page < 100; page++) if (random() < share) filled++;
    return { filled, of: 100 };
  };
  const shares = Array.from({ length: 100 }, (_, at) => 0.1 + at * 0.008);
  const circumstances = { ...crawls.different, optionalFields: shares.length };
  const alarms = Array.from({ length: 200 }, () =>
    shares.some((one) => hasFallen(draw(one), draw(one), circumstances)),
  );
  expect(alarms.filter(Boolean).length).toBeLessThan(4);
});

import { test } from 'vitest';
import { expectEveryPrice } from '../../test/kit/grocer.ts';

test('sessions that post the form give every price for two postcodes', async () => {
  await expectEveryPrice('by-http.ts');
});

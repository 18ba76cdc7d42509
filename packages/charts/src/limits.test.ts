import { useCapped } from '@scenewright/testing';
import { expect, it } from 'vitest';

const capped = useCapped(new URL('./limits.fixture.tsx', import.meta.url));

it('charts a million rows, in 99 MB of CSV or as JSON, in a heap of 512 MB', async () => {
  const { result } = await capped(512, 'chartTables', 'full', 'fullJson');
  expect(result).toEqual(Array(2).fill([500_000, 1_500_000]));
});

it('refuses a table far past a limit before it has filled that heap', async () => {
  const { result, peak } = await capped(
    512,
    'chartTables',
    'heavy',
    'long',
    'longJson',
    'longArray',
    'wide',
    'sparse',
  );
  expect(result).toEqual(
    ['100 MB', '1,000,000 rows', '1,000,000 rows', '1,000,000 rows', '16,384 fields', '50,000,000 cells'].map(
      (limit) => [`limit-exceeded ${limit}`],
    ),
  );
  expect(peak).toBeLessThan(1500);
});

import { describeConformance } from '@scenewright/conformance';
import { workbookOf } from './table/workbook.fixture.ts';

await describeConformance(new URL('./conformance.fixture.tsx', import.meta.url), {
  // Омск, in Windows-1251.
  files: {
    '/cities.csv': Buffer.from('k,v\n\xce\xec\xf1\xea,3\n', 'latin1'),
    '/sheets.xlsx': Buffer.from(
      workbookOf({
        One: [
          ['k', 'v'],
          ['a', 1],
        ],
        Two: [
          ['k', 'v'],
          ['b', 3],
          ['c', 1],
        ],
      }),
    ),
  },
});

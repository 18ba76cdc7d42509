import { describeConformance } from '@scenewright/conformance';

await describeConformance(new URL('./conformance.fixture.tsx', import.meta.url), {
  // Омск, in Windows-1251.
  files: { '/cities.csv': Buffer.from('k,v\n\xce\xec\xf1\xea,3\n', 'latin1') },
});

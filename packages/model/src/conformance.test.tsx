import { describeConformance } from '@scenewright/conformance';
import { toy } from './toy.fixture.ts';

await describeConformance(new URL('./conformance.fixture.tsx', import.meta.url), {
  files: { '/toy.glb': await toy(), '/other.glb': await toy({ armLength: 0.8 }) },
});

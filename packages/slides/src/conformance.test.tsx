import { describeConformance } from '@scenewright/conformance';

await describeConformance(new URL('./conformance.fixture.tsx', import.meta.url));

import { describeConformance } from '@scenewright/testing/conformance';

await describeConformance(new URL('./conformance.fixture.tsx', import.meta.url));

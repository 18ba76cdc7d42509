import { describeConformance } from '@scenewright/conformance';
import { toy } from './toy.fixture.ts';

await describeConformance(new URL('./conformance.fixture.tsx', import.meta.url), {
  files: {
    '/toy.glb': await toy({ rounded: true }),
    '/other.glb': await toy({ armLength: 0.8, rounded: true }),
    '/bumps.svg':
      '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><path fill="#e080c0" d="M0 0h8v8H0z"/></svg>',
  },
});

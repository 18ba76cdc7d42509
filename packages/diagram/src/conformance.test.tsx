import { describeConformance } from '@scenewright/conformance';

const image = (fill: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="160" height="90"><path d="M0 0h160v90H0z" fill="${fill}"/></svg>`;

await describeConformance(new URL('./conformance.fixture.tsx', import.meta.url), {
  files: { '/red.svg': image('red'), '/blue.svg': image('blue') },
});

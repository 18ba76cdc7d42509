import { readFileSync } from 'node:fs';
import { REVISION } from 'three';
import { expect, it } from 'vitest';
import { shareInTurns } from '../elements/lighting/share-shadows.ts';
import { red, useStages } from '../elements/pictures.fixture.ts';
import { checkRevision, THREE_REVISION } from './gpu.ts';

const open = useStages(new URL('./gpu.fixture.tsx', import.meta.url));

/** Claims WebGL 2's minimum limits and Apple's extension, and notes what is asked of them. */
function imitateSmallGpu(): void {
  const proto = WebGL2RenderingContext.prototype;
  const { getParameter, getExtension, useProgram } = proto;
  const seen = { samplers: 0, convention: 'last' };
  const limits = {
    [proto.MAX_TEXTURE_IMAGE_UNITS]: 16,
    [proto.MAX_VERTEX_TEXTURE_IMAGE_UNITS]: 16,
    [proto.MAX_COMBINED_TEXTURE_IMAGE_UNITS]: 32,
    [proto.MAX_VARYING_VECTORS]: 15,
    [proto.MAX_VERTEX_UNIFORM_VECTORS]: 256,
    [proto.MAX_FRAGMENT_UNIFORM_VECTORS]: 224,
    [proto.MAX_TEXTURE_SIZE]: 2048,
    [proto.MAX_CUBE_MAP_TEXTURE_SIZE]: 2048,
  };
  const samplers: number[] = [
    proto.SAMPLER_2D,
    proto.SAMPLER_2D_SHADOW,
    proto.SAMPLER_CUBE,
    proto.SAMPLER_CUBE_SHADOW,
  ];
  const provoking = {
    FIRST_VERTEX_CONVENTION_WEBGL: 'first',
    provokingVertexWEBGL: (convention) => (seen.convention = convention),
  };
  Object.assign(window, { seen });
  proto.getParameter = function (name) {
    return limits[name] ?? getParameter.call(this, name);
  };
  proto.getExtension = function (name) {
    return name === 'WEBGL_provoking_vertex' ? provoking : getExtension.call(this, name);
  };
  proto.useProgram = function (program) {
    const length = program ? this.getProgramParameter(program, this.ACTIVE_UNIFORMS) : 0;
    const uniforms = Array.from({ length }, (_, index) => this.getActiveUniform(program!, index)!);
    const count = uniforms.reduce((sum, { type, size }) => sum + (samplers.includes(type) ? size : 0), 0);
    seen.samplers = Math.max(seen.samplers, count);
    useProgram.call(this, program);
  };
}

it('draws two scenes of seven shadows within WebGL 2’s minimum limits, and says what it left out', async () => {
  const page = await open('Shadows', {
    viewport: { width: 200, height: 100 },
    before: (page) => page.addInitScript(imitateSmallGpu),
  });
  expect(await page.diagnostics()).toMatchObject([{ code: 'too-many-shadows', severity: 'warning' }]);
  const { samplers, convention } = await page.evaluate<{ samplers: number; convention: string }>('seen');
  expect(samplers).toBeGreaterThan(6);
  expect(samplers).toBeLessThanOrEqual(16);
  expect(convention).toBe('first');
  await page.addStyleTag({ content: '.sw-diagnostics{display:none}' });
  for (const progress of [0, 1]) {
    await page.seek(progress);
    expect((await red(page)).share).toBeGreaterThan(0.02);
  }
});

it('shares out shadows in turns', () => {
  expect(shareInTurns([7, 1, 0, 7], 6)).toEqual([3, 1, 0, 2]);
  expect(shareInTurns([2, 1], 6)).toEqual([2, 1]);
});

it('reports a shader that fails, and draws the rest', async () => {
  const page = await open('BrokenShader');
  expect(await page.diagnostics()).toMatchObject([
    { code: 'shader-failed', message: expect.stringMatching(/ShaderMaterial.*'mistake'/) },
  ]);
  await page.addStyleTag({ content: '.sw-diagnostics{display:none}' });
  expect((await red(page)).share).toBeGreaterThan(0.02);
});

it('takes the revision of three that it asks for, and names another', () => {
  const { peerDependencies } = JSON.parse(
    readFileSync(new URL('../../package.json', import.meta.url), 'utf8'),
  );
  expect(peerDependencies.three).toBe(`^0.${THREE_REVISION}.0`);
  expect(checkRevision(REVISION)).toBeUndefined();
  expect(checkRevision('180')?.message).toContain('revision 180 of three');
});

import type { Problem } from '@scenewright/compiler';
import type { WebGLRenderer } from 'three';

/** The revision whose environment cube and shader chunks the views follow. It is the one in `peerDependencies`. */
export const THREE_REVISION = '187';

export function checkRevision(revision: string): Problem | undefined {
  if (revision === THREE_REVISION) return undefined;
  return {
    code: 'three-version',
    message: `This page has revision ${revision} of three, and Scenewright needs ${THREE_REVISION}. Lighting may be black, and shaders may fail.`,
    fix: `Install three@0.${THREE_REVISION}, and see that the page has no other copy.`,
  };
}

interface ProvokingVertex {
  readonly FIRST_VERTEX_CONVENTION_WEBGL: number;
  provokingVertexWEBGL(convention: number): void;
}

/**
 * Metal and Direct3D take a `flat` varying from a triangle's first vertex, and emulate WebGL's last slowly or crash.
 * Ours are the same at every vertex. A restored context needs this again.
 */
export function selectFirstVertex(renderer: WebGLRenderer): void {
  const extension = renderer.getContext().getExtension('WEBGL_provoking_vertex') as ProvokingVertex | null;
  extension?.provokingVertexWEBGL(extension.FIRST_VERTEX_CONVENTION_WEBGL);
}

/** Has a shader that fails to compile or link reported, where three would only write to the console. */
export function reportShaderErrors(renderer: WebGLRenderer, report: (problem: Problem) => void): void {
  renderer.debug.onShaderError = (gl, program, ...shaders) => {
    const logs = [...shaders.map((shader) => gl.getShaderInfoLog(shader)), gl.getProgramInfoLog(program)];
    const [reason = 'the driver gave no reason'] = logs.join('\n').match(/[^\s\0][^\n\0]*/) ?? [];
    const [, material = 'material'] =
      /#define SHADER_TYPE (\w+)/.exec(gl.getShaderSource(shaders[0]) ?? '') ?? [];
    report({
      code: 'shader-failed',
      message: `The shader of a ${material} failed on this GPU, and what uses it is not drawn: ${reason.slice(0, 300)}`,
      fix: 'If it names a limit, use fewer lights, shadows or textures. Otherwise correct the shader.',
    });
  };
}

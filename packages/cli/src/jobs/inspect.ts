import type { Diagnostic, Viewport } from '@scenewright/compiler';
import { compileExports, diagnosticsOf } from './compile-story.ts';
import { toPlainData } from './plain-data.ts';
import type { Job } from './serve-job.ts';

interface Inspection {
  readonly frame: { readonly sceneId: string | null; readonly elements: unknown };
  readonly diagnostics: Diagnostic[];
}

const inspect: Job<{ progress: number; viewport: Viewport }, Inspection> = async (exports, request) => {
  const { progress, viewport } = request.input;
  const [timeline] = await compileExports(exports, request, { viewport });
  const snapshot = timeline!.sample(progress);
  const elements = Object.fromEntries(snapshot.ids().map((id) => [id, toPlainData(snapshot.get(id))]));
  // After sampling, which is when a pacing function can fail.
  const diagnostics = await diagnosticsOf([timeline!], request);
  return { frame: { sceneId: snapshot.sceneId ?? null, elements }, diagnostics };
};

export default inspect;

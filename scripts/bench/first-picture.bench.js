import { sharedData } from '@scenewright/testing';
import { ourSite } from './first-picture/ours.js';
import { fiberSite, filesByHand, modelViewerSite } from './first-picture/peers.js';
import { visitSlowly } from './first-picture/slow-visit.js';

const [OURS, MODEL_VIEWER, FIBER] = ['Scenewright', 'model-viewer', 'React Three Fiber'];

const MEASURES = {
  lcp: { title: 'Largest contentful paint', unit: 'ms' },
  shift: { title: 'Layout shift', unit: '' },
  blocking: { title: 'Blocking time', unit: 'ms' },
  moving: { title: 'Time to moving 3D', unit: 'ms' },
  bytesToMoving: { title: 'Bytes to moving 3D', unit: 'kB' },
  bytes: { title: 'Bytes to full quality', unit: 'kB' },
};

export const title = () => 'a headline and a flight helmet, on a phone at 1.6 Mbit/s and 150 ms';

export default async function (run) {
  const model = sharedData('models/FlightHelmet/FlightHelmet.gltf');
  const hdr = sharedData('environments/spiaggia_di_mondello_1k.hdr');
  if (!model || !hdr)
    return void run.sheet.notes.push('Not run: it needs the helmet and the HDR in `../shared/data`.');

  const ours = await ourSite(model, hdr);
  const byHand = await filesByHand(model, hdr, ours);
  const contenders = [
    { name: OURS, files: ours },
    { name: MODEL_VIEWER, files: modelViewerSite(byHand) },
    { name: FIBER, files: await fiberSite(byHand) },
  ];
  await run.inTurns(contenders, run.times(4), async (contender) => {
    const figures = await visitSlowly(run, contender);
    for (const [name, measure] of Object.entries(MEASURES))
      run.sheet.add(measure, contender.name, figures[name]);
  });

  const { lcp, shift, moving, bytesToMoving, bytes } = MEASURES;
  run.sheet.check(
    lcp,
    { of: OURS, atMost: 2500 },
    { of: OURS, to: MODEL_VIEWER, atMost: 1 },
    { of: OURS, to: FIBER },
  );
  run.sheet.check(shift, { of: OURS, atMost: 0 });
  run.sheet.check(moving, { of: OURS, to: MODEL_VIEWER, atMost: 1 }, { of: OURS, to: FIBER });
  run.sheet.check(bytesToMoving, { of: OURS, atMost: 800 });
  run.sheet.check(bytes, { of: OURS, atMost: 1600 });
  run.sheet.notes.push(
    'Both peers preload a model that glTF-Transform compressed with meshopt and WebP, and an HDR reduced to 256 × 128. model-viewer shows the same poster as Scenewright. Fiber has none, so its largest paint is the headline.',
    'The 3D moves once the GPU has finished the first frame with the model. The largest paint is the first time that its image was shown.',
  );
}

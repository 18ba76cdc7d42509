import { clamp01, commandsOf, Group, mixOf, type LiveElement } from '@scenewright/core';
import type { Hit, ViewFactory } from '@scenewright/core/view';
import type { ModelFile } from '../decode/decode-model.ts';
import { checkNames } from '../file/check-names.ts';
import { modelLoader } from '../file/model-loader.ts';
import { Envelopes } from '../fit/envelopes.ts';
import { Measurer } from '../fit/measure.ts';
import { createPlacement, Placer, type Placement } from '../fit/placer.ts';
import { labelLayerOf } from '../labels/label-layer.ts';
import { lookAt } from '../pose/look-at.ts';
import type { PoseFrame } from '../pose/pose-frame.ts';
import { activeCommandsOf } from '../pose/motions.ts';
import { poseInstance } from '../pose/pose-instance.ts';
import { castRays } from '../rig/cast-ray.ts';
import { RigPool } from '../rig/rig-pool.ts';
import { createInstances, stateOf, withAttachments, type ModelInstance } from './model-instance.ts';
import { updateMaterials } from './update-materials.ts';
import { pinLabels } from './pin-labels.ts';

/** A model that stands directly in a scene. */
interface RootModel {
  readonly instance: ModelInstance;
  readonly placement: Placement;
  /** The instances, among it and its attachments, that turn to face something. */
  readonly lookAtInstances: readonly ModelInstance[];
  readonly hasLabels: boolean;
}

function rootModelOf(instance: ModelInstance): RootModel {
  const members = withAttachments(instance);
  const commandsIn = ({ motions }: ModelInstance) =>
    motions.flatMap((binding) => commandsOf(stateOf(binding).props));
  return {
    instance,
    placement: createPlacement(),
    lookAtInstances: members.filter((member) => commandsIn(member).some(({ type }) => type === 'look-at')),
    hasLabels: members.some(({ parts }) => parts.some(({ labels }) => labels.length > 0)),
  };
}

function groupOpacity({ parent }: LiveElement, values: Float64Array): number {
  return parent
    ? clamp01(values[parent.offset + Group.definition.slots.opacity]!) * groupOpacity(parent, values)
    : 1;
}

const modelView: ViewFactory = (stage, root) => {
  const fileOf = (url: string) => stage.assets.get(url, modelLoader);
  const pool = new RigPool(root);
  const measurer = new Measurer(fileOf);
  let placer: Placer;
  let instancesFor: readonly LiveElement[] | undefined;
  let rootModels: RootModel[] = [];
  let poseFrame: PoseFrame;

  const poseFrameOf = ({ element }: ModelInstance): PoseFrame =>
    element.isTimed ? { ...poseFrame, mix: clamp01(mixOf(poseFrame, element)) } : poseFrame;

  /** Reports what is wrong with the files that have loaded, and returns those that are shown. */
  function reviewFiles(): Set<ModelFile> {
    const shown = new Set<ModelFile>();
    for (const { assets, states } of stage.timeline.segments) {
      for (const { url, loader, state, prop } of assets) {
        const file = loader === modelLoader ? fileOf(url) : undefined;
        if (!file || prop !== 'src') continue;
        if (!shown.has(file)) for (const problem of file.problems) stage.report(problem, state);
        shown.add(file);
      }
      for (const state of states.values()) {
        for (const problem of checkNames(state, (url) => fileOf(url)?.structure))
          stage.report(problem, state);
      }
    }
    return shown;
  }

  return {
    prepare() {
      const files = reviewFiles();
      pool.keepOnly(files);
      measurer.pool.keepOnly(files);
      for (const file of files) {
        if (pool.has(file)) continue;
        const primed = new Set<string>();
        for (const surface of pool.take(file).surfaces) surface.prime(primed);
        stage.prime();
      }
      placer = new Placer(stage, new Envelopes(stage.timeline, measurer));
      instancesFor = undefined;
    },
    update(elements, frame) {
      // All of the scene's elements, because a model's `Motion` is dealt to another view.
      if (elements !== instancesFor)
        rootModels = createInstances(stage.timeline.elementsAt(frame.sceneIndex), pool, fileOf).map(
          rootModelOf,
        );
      instancesFor = elements;
      const { values, clock, sceneIndex, sceneProgress } = frame;
      const moveSeconds = (stage.timeline.segments[sceneIndex]?.pacing.transitionDuration ?? 0) / 1000;
      poseFrame = { values, clock, sceneIndex, sceneProgress, mix: clamp01(frame.mix), moveSeconds };
      for (const { instance, placement, lookAtInstances } of rootModels) {
        const own = poseFrameOf(instance);
        if (!updateMaterials(instance, own, 1, groupOpacity(instance.element, values))) continue;
        if (poseInstance(instance, own)) stage.keepLooping();
        placer.place(instance, frame, placement);
        for (const lookAtInstance of lookAtInstances) {
          for (const activeCommand of activeCommandsOf(lookAtInstance, own))
            lookAt(lookAtInstance, activeCommand, stage.camera.position, instance.rig.root);
        }
      }
    },
    // Drawing has brought the world matrices up to date, and the browser has yet to paint.
    afterDraw() {
      if (stage.priming) return;
      const labelled = rootModels.filter(({ instance, hasLabels }) => hasLabels && instance.rig.root.visible);
      labelLayerOf(stage.timeline).show(
        labelled.flatMap(({ instance, placement }) =>
          pinLabels(instance, placement, poseFrameOf(instance), stage.camera),
        ),
      );
    },
    addBounds: (state, into) => placer.addBounds(state, into),
    pick(ray) {
      let nearest: Hit | undefined;
      for (const { rig, element } of rootModels.flatMap(({ instance }) => withAttachments(instance))) {
        const distances = [Infinity];
        castRays(rig, [ray], distances);
        if (distances[0]! < (nearest?.distance ?? Infinity)) nearest = { element, distance: distances[0]! };
      }
      return nearest;
    },
    dispose() {
      pool.keepOnly(new Set());
      measurer.pool.keepOnly(new Set());
      labelLayerOf(stage.timeline).show([]);
    },
  };
};

export default modelView;

import { clamp01, commandsOf, Group, mixOf, type LiveElement } from '@scenewright/core';
import { type ViewFactory } from '@scenewright/core/view';
import { NormalMaps } from '@scenewright/core/view-tooling';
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
import type { Features } from '../rig/copy-material.ts';
import { RigPool } from '../rig/rig-pool.ts';
import { createInstances, stateOf, withAttachments, type ModelInstance } from './model-instance.ts';
import { featuresOf } from './material-features.ts';
import { pickPart } from './pick-part.ts';
import { showMaterials, updateMaterials } from './update-materials.ts';
import { Sharpening } from './sharpening.ts';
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
  const normalMaps = new NormalMaps(stage);
  let features = new Map<ModelFile, Features>();
  const sharpening = new Sharpening(pool);
  let placer: Placer;
  let instancesFor: readonly LiveElement[] | undefined;
  let rootModels: RootModel[] = [];
  let poseFrame: PoseFrame;

  const poseFrameOf = ({ element }: ModelInstance): PoseFrame =>
    element.isTimed ? { ...poseFrame, mix: clamp01(mixOf(poseFrame, element)) } : poseFrame;
  const allInstances = () => rootModels.flatMap(({ instance }) => withAttachments(instance));

  /** Reports what is wrong with the files that have loaded, and returns those that are shown. */
  function reviewFiles(): Set<ModelFile> {
    const shown = new Set<ModelFile>();
    for (const { assets, states } of stage.timeline.segments) {
      for (const { url, loader, state, prop } of assets) {
        const file = loader === modelLoader ? fileOf(url) : undefined;
        if (!file || prop !== 'src') continue;
        sharpening.add(file, stage.assets.getLight(url, modelLoader));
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
      pool.keepOnly(new Set([...files, ...sharpening.keepOnly(files)]));
      measurer.pool.keepOnly(files);
      features = featuresOf(stage.timeline, fileOf);
      normalMaps.prepare();
      for (const file of files) {
        const isNew = !pool.has(file);
        const rig = pool.take(file);
        if (!rig.useFeatures(features.get(file)!) && !isNew) continue;
        const primed = new Set<string>();
        for (const surface of rig.surfaces) surface.prime(primed);
        stage.prime();
      }
      placer = new Placer(stage, new Envelopes(stage.timeline, measurer));
      instancesFor = undefined;
    },
    update(elements, frame) {
      if (elements !== instancesFor) {
        // All of the scene's elements, because a model's `Motion` is dealt to another view.
        rootModels = createInstances(stage.timeline.elementsAt(frame.sceneIndex), pool, fileOf).map(
          rootModelOf,
        );
        for (const { rig } of allInstances()) rig.useFeatures(features.get(rig.file)!);
      }
      instancesFor = elements;
      const { values, clock, sceneIndex, sceneProgress } = frame;
      const moveSeconds = (stage.timeline.segments[sceneIndex]?.pacing.transitionDuration ?? 0) / 1000;
      poseFrame = { values, clock, sceneIndex, sceneProgress, mix: clamp01(frame.mix), moveSeconds };
      if (sharpening.advance(performance.now())) stage.invalidate();
      for (const { instance, placement, lookAtInstances } of rootModels) {
        const own = poseFrameOf(instance);
        if (!updateMaterials(instance, own, normalMaps, 1, groupOpacity(instance.element, values))) continue;
        if (poseInstance(instance, own)) stage.keepLooping();
        showMaterials(instance, own.mix);
        sharpening.cover(instance);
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
          pinLabels(instance, placer.outlinesOf(instance, placement), poseFrameOf(instance), stage),
        ),
      );
    },
    addBounds: (state, into) => placer.addBounds(state, into),
    addLiveBounds(sceneIndex, into) {
      const side = sceneIndex === poseFrame.sceneIndex ? 0 : 1;
      for (const { instance, placement } of rootModels) {
        const state = side === 0 ? instance.from : instance.to;
        if (!state || state.props.opacity === 0 || !instance.rig.root.visible) continue;
        for (const point of placer.outlinesOf(instance, placement)[side]) into.expandByPoint(point);
      }
    },
    pick: (ray) =>
      pickPart(
        allInstances().filter(({ rig }) => rig.root.visible),
        ray,
        stage.clippingPlanes,
      ),
    dispose() {
      normalMaps.dispose();
      pool.keepOnly(new Set());
      measurer.pool.keepOnly(new Set());
      labelLayerOf(stage.timeline).show([]);
    },
  };
};

export default modelView;

import { clamp01, Group, type LiveElement } from '@scenewright/core';
import type { Hit, ViewFactory } from '@scenewright/core/view';
import type { ModelFile } from '../decode/decode-model.ts';
import { commandsOf } from '../elements/motion.ts';
import { checkNames } from '../file/check-names.ts';
import { modelLoader } from '../file/model-loader.ts';
import { Envelopes } from '../fit/envelopes.ts';
import { Measurer } from '../fit/measure.ts';
import { createPlacement, Placer, type Placement } from '../fit/placer.ts';
import { boardOf } from '../labels/label-board.ts';
import { lookAt } from '../pose/look-at.ts';
import type { Moment } from '../pose/moment.ts';
import { cuesOf } from '../pose/motions.ts';
import { poseActor } from '../pose/pose-actor.ts';
import { castRays } from '../rig/cast-ray.ts';
import { RigPool } from '../rig/rig-pool.ts';
import { castActors, stateOf, troupeOf, type Actor } from './cast.ts';
import { dressActor } from './dress-actor.ts';
import { pinLabels } from './pin-labels.ts';

/** A model that stands directly in a scene. */
interface Lead {
  readonly actor: Actor;
  readonly placement: Placement;
  /** Those of its troupe that turn to face something. */
  readonly lookers: readonly Actor[];
  readonly hasLabels: boolean;
}

function leadOf(actor: Actor): Lead {
  const troupe = troupeOf(actor);
  const commandsIn = ({ motions }: Actor) => motions.flatMap((role) => commandsOf(stateOf(role).props));
  return {
    actor,
    placement: createPlacement(),
    lookers: troupe.filter((member) => commandsIn(member).some(({ type }) => type === 'look-at')),
    hasLabels: troupe.some(({ parts }) => parts.some(({ labels }) => labels.length > 0)),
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
  let castFor: readonly LiveElement[] | undefined;
  let leads: Lead[] = [];
  let moment: Moment;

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
        for (const problem of checkNames(state, (url) => fileOf(url)?.outline)) stage.report(problem, state);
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
      castFor = undefined;
    },
    update(elements, frame) {
      if (elements !== castFor) leads = castActors(elements, pool, fileOf).map(leadOf);
      castFor = elements;
      const { values, clock, sceneIndex, sceneProgress } = frame;
      const moveSeconds = (stage.timeline.segments[sceneIndex]?.pacing.transitionDuration ?? 0) / 1000;
      moment = { values, clock, sceneIndex, sceneProgress, mix: clamp01(frame.mix), moveSeconds };
      for (const { actor, placement, lookers } of leads) {
        if (!dressActor(actor, moment, 1, groupOpacity(actor.element, values))) continue;
        if (poseActor(actor, moment)) stage.keepLooping();
        placer.place(actor, frame, placement);
        for (const looker of lookers) {
          for (const cue of cuesOf(looker, moment))
            lookAt(looker, cue, stage.camera.position, actor.rig.root);
        }
      }
    },
    // Drawing has brought the world matrices up to date, and the browser has yet to paint.
    afterDraw() {
      if (stage.priming) return;
      const labelled = leads.filter(({ actor, hasLabels }) => hasLabels && actor.rig.root.visible);
      boardOf(stage.timeline).show(
        labelled.flatMap(({ actor, placement }) => pinLabels(actor, placement, moment, stage.camera)),
      );
    },
    addBounds: (state, into) => placer.addBounds(state, into),
    pick(ray) {
      let nearest: Hit | undefined;
      for (const { rig, element } of leads.flatMap(({ actor }) => troupeOf(actor))) {
        const distances = [Infinity];
        castRays(rig, [ray], distances);
        if (distances[0]! < (nearest?.distance ?? Infinity)) nearest = { element, distance: distances[0]! };
      }
      return nearest;
    },
    dispose() {
      pool.keepOnly(new Set());
      measurer.pool.keepOnly(new Set());
      boardOf(stage.timeline).show([]);
    },
  };
};

export default modelView;

import { readLinearColor, type Frame, type LiveElement } from '@scenewright/compiler';
import { Box3, Mesh, MeshStandardMaterial, Sphere, Vector3, type Material } from 'three';
import { lerp } from '../../base/orbit.ts';
import type { ViewFactory } from '../../collect/view-contract.ts';
import { halfHeightOf } from '../camera/frame-bounds.ts';
import { mostAtOnce } from '../most-at-once.ts';
import { BLENDED_ORDER } from '../shaders/seen-through-glass.ts';
import { ClipPlane } from './clip-plane.ts';
import { CrossSection } from './cross-section.ts';
import { Cut } from './cut.ts';

const { slots } = ClipPlane.definition;

const MAX_SECTION_SIZE = 2048;

const [normal, point] = [new Vector3(), new Vector3()];
const [bounds, nextBounds] = [new Box3(), new Box3()];

/**
 * A change in the number of planes would recompile every material, so the story's largest set is always there, with
 * those that are not in use far away.
 */
const clipPlaneView: ViewFactory = (stage, root) => {
  const { scene, renderer, clippingPlanes: planes } = stage;
  const crossSection = new CrossSection();
  const content = new Sphere();
  let cuts: Cut[] = [];
  let shown: { elements: readonly LiveElement[]; frame: Frame } | undefined;

  /** Whatever is lit, but not the sky, the ground and the caps. */
  const isCut = (mesh: Mesh): boolean =>
    mesh.renderOrder < BLENDED_ORDER.sky &&
    (mesh.castShadow || mesh.receiveShadow || mesh.material instanceof MeshStandardMaterial);

  /** Round the two scenes in play, or round what the camera sees where that is less. */
  function measure({ sceneIndex }: Frame): void {
    const { pose, timeline, viewport } = stage;
    const next = Math.min(sceneIndex + 1, timeline.segments.length - 1);
    stage
      .liveBoundsOf(sceneIndex, bounds)
      .union(stage.liveBoundsOf(next, nextBounds))
      .getBoundingSphere(content);
    const seen = 3 * pose.distance * halfHeightOf(pose.fov) * Math.max(viewport.width / viewport.height, 1);
    // With room for what swings or overshoots on its way.
    content.radius *= 1.2;
    if (!(content.radius > 0 && content.radius < seen)) content.set(point.fromArray(pose.target), seen);
  }

  function place(cut: Cut, { offset }: LiveElement, { values }: Frame): void {
    const { material } = cut.cap;
    material.opacity = readLinearColor(values, offset + slots.color, material.color);
    // Halfway between opposite normals there is none.
    if (
      normal
        .fromArray(values, offset + slots.normal)
        .normalize()
        .lengthSq() === 0
    )
      normal.set(0, 0, 1);
    const distance = normal.dot(point.fromArray(values, offset + slots.position));
    // It enters by sweeping in from where it cuts nothing.
    const { min, max } = bounds;
    point.set(normal.x > 0 ? max.x : min.x, normal.y > 0 ? max.y : min.y, normal.z > 0 ? max.z : min.z);
    const outside = bounds.isEmpty() ? distance : Math.max(normal.dot(point), distance);
    cut.place(normal, lerp(outside, distance, values[offset]!), content);
  }

  function placeCuts({ elements, frame }: NonNullable<typeof shown>): void {
    if (elements.length > 0) measure(frame);
    const { width, height } = renderer.domElement;
    const size = Math.min(Math.ceil(Math.max(width, height) * 1.25), MAX_SECTION_SIZE);
    cuts.forEach((cut, index) => {
      const element = elements[index];
      if (element && frame.values[element.offset]! > 0) place(cut, element, frame);
      else cut.rest();
      cut.cap.visible ||= stage.priming;
      if (!cut.cap.visible) return;
      cut.section.setSize(size, size);
      crossSection.render(stage, cut.cap, isCut, cut.section);
    });
  }

  function clip(material: Material): void {
    material.clippingPlanes = planes;
    material.clipShadows = true;
  }

  return {
    prepare() {
      const count = mostAtOnce(stage.timeline, ClipPlane.definition);
      if (count === cuts.length) return;
      for (const cut of cuts) cut.dispose();
      cuts = Array.from({ length: count }, () => new Cut());
      planes.splice(0, planes.length, ...cuts.map(({ plane }) => plane));
      for (const { cap, plane } of cuts) {
        cap.material.clippingPlanes = planes.filter((other) => other !== plane);
        root.add(cap);
      }
      stage.prime();
    },
    update(elements, frame) {
      shown = { elements, frame };
    },
    afterUpdate() {
      renderer.localClippingEnabled = true;
      scene.traverseVisible((object) => {
        if (object instanceof Mesh && isCut(object as Mesh)) [(object as Mesh).material].flat().forEach(clip);
      });
      if (shown) placeCuts(shown);
    },
    dispose() {
      planes.length = 0;
      for (const part of [crossSection, ...cuts]) part.dispose();
    },
  };
};

export default clipPlaneView;

import { imageLoader, mixOf, type ElementState, type Frame, type LiveElement } from '@scenewright/core';
import { imageTexture, type ViewFactory } from '@scenewright/core/view';
import { hexOf, mixPaints, paintOfProp } from '@scenewright/marks';
import { Euler, Matrix4, Mesh, PlaneGeometry, SRGBColorSpace, Vector3, type Texture } from 'three';
import { clamp, lerp } from '../box.ts';
import type { PanelProps } from '../elements/panels.ts';
import { DEFAULT_ASPECT, linkOf } from './panel-link.ts';
import { createPanelMaterial } from './panel-material.ts';

type State = ElementState<PanelProps>;

/** Widths are fractions of the panel's longer side. */
const BEZELS = {
  none: { width: 0, radius: 0, color: '#3c4459' },
  thin: { width: 0.005, radius: 0.012, color: '#3c4459' },
  dark: { width: 0.02, radius: 0.012, color: '#171a23' },
  light: { width: 0.02, radius: 0.012, color: '#e6e9f0' },
};
const GLOW_COLOR = '#6ea8ff';
const GLOW_REACH = 0.14;

/** From clip space to the viewport, which runs from 0 to 1 with y down. */
const toViewport = /* @__PURE__ */ new Matrix4().set(0.5, 0, 0, 0.5, 0, -0.5, 0, 0.5, 0, 0, 1, 0, 0, 0, 0, 1);

const mixColors = (from: string, to: string, mix: number): string =>
  hexOf(mixPaints(paintOfProp(from), paintOfProp(to), mix));

const panelsView: ViewFactory = (stage, root) => {
  const geometry = new PlaneGeometry();
  const panels: (ReturnType<typeof createPanelMaterial> & { mesh: Mesh })[] = [];
  const textures = new Map<HTMLImageElement, Texture>();
  const matrix = new Matrix4();

  const imageOf = ({ definition, props }: State) =>
    definition.name === 'ImagePanel' ? stage.assets.get(props.src, imageLoader) : undefined;
  const shapeOf = (image: HTMLImageElement | undefined) =>
    (image && image.naturalWidth / image.naturalHeight) || DEFAULT_ASPECT;
  const heightOf = (state: State) => state.props.height ?? state.props.width / shapeOf(imageOf(state));

  function textureOf(image: HTMLImageElement | undefined): Texture | null {
    if (!image) return null;
    if (!textures.has(image)) {
      textures.set(image, Object.assign(imageTexture(image, stage.renderer), { colorSpace: SRGBColorSpace }));
    }
    return textures.get(image)!;
  }

  function cropOf(image: HTMLImageElement | undefined, aspect: number): [number, number] {
    return image ? [Math.min(aspect / shapeOf(image), 1), Math.min(shapeOf(image) / aspect, 1)] : [0, 0];
  }

  function panelAt(index: number) {
    if (!panels[index]) {
      const parts = createPanelMaterial();
      // The shader sizes the quad, so three does not know its bounds.
      const mesh = Object.assign(new Mesh(geometry, parts.material), { frustumCulled: false });
      panels[index] = { ...parts, mesh };
      root.add(mesh);
    }
    return panels[index];
  }

  function draw(
    element: LiveElement,
    { mesh, uniforms, material }: (typeof panels)[number],
    frame: Frame,
  ): void {
    const { values } = frame;
    const mix = mixOf(frame, element);
    const [start, end] = [element.from ?? element.to, element.to ?? element.from] as unknown as [
      State,
      State,
    ];
    const at = (name: string) => element.offset + element.definition.slots[name]!;
    const blend = clamp(mix, 0, 1);
    const width = Math.max(values[at('width')]!, 1e-6);
    const given = start.props.height !== undefined && end.props.height !== undefined;
    const ratio = lerp(heightOf(start), heightOf(end), mix) / lerp(start.props.width, end.props.width, mix);
    const height = Math.max(given ? values[at('height')]! : width * ratio, 1e-6);
    const side = Math.max(width, height);
    const [from, to] = [BEZELS[start.props.bezel], BEZELS[end.props.bezel]];
    const [glowFrom, glowTo] = [start.props.glow, end.props.glow];

    mesh.position.fromArray(values, at('position'));
    mesh.rotation.set(values[at('rotation')]!, values[at('rotation') + 1]!, values[at('rotation') + 2]!);
    mesh.scale.setScalar(values[at('scale')]!);
    uniforms.size.value.set(width, height);
    uniforms.bezel.value = lerp(from.width, to.width, blend) * side;
    uniforms.radius.value = Math.min(lerp(from.radius, to.radius, blend) * side, width / 2, height / 2);
    uniforms.frameColor.value.set(mixColors(from.color, to.color, blend));
    uniforms.glow.value = lerp(glowFrom?.intensity ?? 0, glowTo?.intensity ?? 0, blend);
    uniforms.reach.value = side * GLOW_REACH * Math.max(Math.sqrt(uniforms.glow.value), 0.1);
    uniforms.glowColor.value.set(
      mixColors((glowFrom ?? glowTo)?.color ?? GLOW_COLOR, (glowTo ?? glowFrom)?.color ?? GLOW_COLOR, blend),
    );
    uniforms.opacity.value = clamp(values[element.offset]! * values[at('opacity')]!, 0, 1);
    uniforms.blend.value = blend;
    uniforms.fromMap.value = textureOf(imageOf(start));
    uniforms.toMap.value = textureOf(imageOf(end));
    uniforms.crops.value.set(
      ...cropOf(imageOf(start), width / height),
      ...cropOf(imageOf(end), width / height),
    );
    // What is seen through a glow must still be drawn.
    material.depthWrite = uniforms.opacity.value === 1 && uniforms.glow.value === 0;
    mesh.visible = uniforms.opacity.value > 0;

    const link = linkOf(stage.timeline, element.id);
    mesh.updateMatrixWorld();
    matrix
      .set(width, 0, 0, -width / 2, 0, -height, 0, height / 2, 0, 0, 1, 0, 0, 0, 0, 1)
      .premultiply(mesh.matrixWorld);
    matrix
      .premultiply(stage.camera.matrixWorldInverse)
      .premultiply(stage.camera.projectionMatrix)
      .premultiply(toViewport);
    const towardsCamera = stage.camera.position.clone().sub(mesh.position);
    const facing = towardsCamera.dot(mesh.getWorldDirection(new Vector3())) > 0;
    const radius = uniforms.radius.value / width;
    link.projection = facing ? { matrix: matrix.toArray(), aspect: width / height, radius } : undefined;
    for (const listener of link.listeners.values()) listener();
  }

  return {
    prepare() {
      const uses = stage.timeline.segments.flatMap(({ assets }) => assets);
      const wanted = new Set(uses.map(({ url }) => stage.assets.get(url, imageLoader)));
      for (const [image, texture] of textures) {
        if (wanted.has(image)) continue;
        texture.dispose();
        textures.delete(image);
      }
      if (panels.length > 0) return;
      panelAt(0);
      stage.prime();
    },
    update(elements, frame) {
      elements.forEach((element, index) => draw(element, panelAt(index), frame));
      for (const { mesh } of panels.slice(elements.length)) mesh.visible = false;
    },
    addBounds(state, into) {
      const { position, rotation, scale, width, bezel } = state.props as PanelProps;
      const height = heightOf(state as unknown as State);
      const frame = BEZELS[bezel].width * Math.max(width, height);
      for (const x of [-1, 1]) {
        for (const y of [-1, 1]) {
          const corner = new Vector3(x * (width / 2 + frame), y * (height / 2 + frame), 0).multiplyScalar(
            scale,
          );
          into.expandByPoint(corner.applyEuler(new Euler(...rotation)).add(new Vector3(...position)));
        }
      }
    },
    dispose() {
      geometry.dispose();
      for (const { material } of panels) material.dispose();
      for (const texture of textures.values()) texture.dispose();
    },
  };
};

export default panelsView;

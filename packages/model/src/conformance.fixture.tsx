import { Camera, Plane } from '@scenewright/core';
import type { ConformanceSuite, ElementCase } from '@scenewright/conformance';
import type { ReactNode } from 'react';
import {
  Animation,
  BodyPart,
  BodyParts,
  ContainedModel,
  Label,
  Model,
  ModelPart,
  modelPlugin,
  Motion,
  Playback,
  Pose,
  Subpart,
} from './index.ts';

const models = [
  { type: 'Toy', path: '/toy.glb' },
  { type: 'Other', path: '/other.glb' },
];

const onToy = (children: ReactNode) => (
  <Model id="toy" type="Toy" position={[0, 0, 0]} rotation={[0.2, 0.3, 0]}>
    {children}
  </Model>
);
const onHand = (children: ReactNode) => onToy(<BodyPart id="Hand.L">{children}</BodyPart>);
const onMount = (children: ReactNode) =>
  onToy(
    <ModelPart id="mount" position={[0, 0.9, 0]} scale={0.6}>
      {children}
    </ModelPart>,
  );
const lift = <Animation clipName="Lift" />;

const finish = {
  metalness: { with: { metalness: 0 } },
  roughness: { with: { roughness: 0.9 } },
  transmission: { with: { transmission: 0 } },
  ior: { with: { ior: 1.5 }, value: 3 },
  thickness: { with: { transmission: 1, roughness: 0, thickness: 0 }, value: 1 },
  clearcoat: { with: { clearcoat: 0 }, value: 1 },
  sheen: { with: { sheen: 0 }, value: 1 },
  iridescence: { with: { iridescence: 0, metalness: 1 }, value: 1 },
  normalMap: { value: '/bumps.svg' },
  unlit: { value: true },
  wireframe: { value: true },
  flatShading: { value: true },
};
const file = (type: string): ElementCase['props'] => ({
  ...finish,
  [type]: { value: 'Other' },
  src: { with: { [type]: undefined, src: '/toy.glb' }, value: '/other.glb' },
  variant: { value: 'Night' },
});
const part: Omit<ElementCase, 'element'> = {
  base: { id: 'Body', color: 'cyan' },
  props: {
    ...finish,
    boneId: { value: 'Hand.L' },
    meshId: { value: 'Stud' },
    morph: { value: { Tall: 1 } },
    recolor: { with: { recolor: 'red' } },
    alt: { with: { onClick: () => undefined }, dom: true },
    onClick: { act: ({ page }) => page.mouse.click(160, 90) },
  },
};

export default {
  plugin: modelPlugin({ manifest: { version: 1, models } }),
  cases: [
    {
      element: Model,
      base: { type: 'Toy', x: 0.1, y: 0.1, w: 0.6, h: 0.5, rotation: [0.2, 0.3, 0] },
      props: {
        ...file('type'),
        position: {
          with: { x: undefined, y: undefined, w: undefined, h: undefined, position: [0, 0, 0] },
          cuts: 'The camera follows a lone model.',
          wrap: (model) => (
            <>
              {model}
              {onToy(null)}
            </>
          ),
        },
        // Its fit undoes the perspective, so depth shows only against something else.
        z: {
          wrap: (model) => (
            <>
              <Camera position={[0, 0, 8]} />
              <Plane id="wall" size={20} />
              {model}
            </>
          ),
        },
        alt: { dom: true },
        onClick: { with: { x: 0, y: 0, w: 1, h: 1 }, act: ({ page }) => page.mouse.click(160, 90) },
      },
    },
    { element: Playback, base: { children: lift }, wrap: onToy },
    {
      element: Animation,
      base: { clipName: 'Lift' },
      wrap: onToy,
      props: {
        clipName: { value: 'Drop' },
        gltfUrl: { value: '/other.glb' },
        speed: { value: 2 },
        clipStart: { value: 0.5 },
        clipEnd: { value: 0.5 },
        fadeInSeconds: {
          with: { clipName: ({ sceneIndex }) => (sceneIndex % 2 ? 'Drop' : 'Lift') },
          value: 0.2,
          at: -0.5,
          cuts: 'It shows only on the way in.',
        },
      },
    },
    {
      element: Motion,
      base: { commands: [{ type: 'spin' }] },
      wrap: onToy,
      props: {
        commands: { value: [{ type: 'sway', angle: 0.5 }] },
        scenes: { value: [{ duration: 2, commands: [{ type: 'bob', part: 'Hand.L', amount: 0.2 }] }] },
      },
    },
    { element: BodyParts, base: { children: <BodyPart id="Body" color="cyan" /> }, wrap: onToy },
    { element: BodyPart, ...part, wrap: onToy },
    { element: Pose, base: { translate: [0, 0.3, 0] }, wrap: onHand },
    {
      element: ModelPart,
      base: { position: [0, 0.9, 0], scale: 0.6, children: <ContainedModel modelId="Other" /> },
      wrap: onToy,
      props: { anchor: { value: 'Hand.L' } },
    },
    { element: ContainedModel, base: { modelId: 'Toy' }, wrap: onMount, props: file('modelId') },
    {
      element: Subpart,
      ...part,
      props: { ...part.props, onClick: { act: ({ page }) => page.mouse.click(160, 60) } },
      wrap: (subpart) => onMount(<ContainedModel modelId="Other">{subpart}</ContainedModel>),
    },
    { element: Label, base: { text: 'Hand' }, wrap: onHand, props: { offset: { value: [-40, -40] } } },
  ],
} satisfies ConformanceSuite;

import { ProgressManager, Scene, type Vector3 } from '@scenewright/core';
import { sharedData } from '@scenewright/testing';
import { galleryModel } from '@scenewright/testing/models';
import { readFileSync } from 'node:fs';
import type { ComponentProps, ReactNode } from 'react';
import { Vector3 as Point, type MeshStandardMaterial } from 'three';
import { describe, expect, it } from 'vitest';
import { boneOracle } from './bone-oracle.fixture.ts';
import {
  Animation,
  BodyPart,
  ContainedModel,
  Model,
  ModelPart,
  Motion,
  Playback,
  Pose,
  Subpart,
  type MotionCommand,
} from './index.ts';
import { playInNode } from './stage.fixture.ts';
import { io, skinnedToyDocument, toy } from './toy.fixture.ts';

const files = { '/toy.glb': await toy(), '/other.glb': await toy({ hand: 'hand_l', armLength: 3 }) };
const fox = sharedData('models/Fox.glb');

const Toy = (props: ComponentProps<typeof Model>) => (
  <Model id="toy" src="/toy.glb" position={[0, 0, 0]} {...props} />
);
const scenes = (...contents: ReactNode[]) =>
  contents.map((content, index) => (
    <Scene key={`s${index}`}>
      <ProgressManager ease="none" transitionDuration={2000} />
      {content}
    </Scene>
  ));
/** One scene for each content, with the toy round it. */
const play = (...contents: ReactNode[]) =>
  playInNode(scenes(...contents.map((content) => <Toy>{content}</Toy>)), files);
const near = (point: Vector3, digits = 5) => point.map((value) => expect.closeTo(value, digits));

describe('clips', () => {
  it('loop on the clock, at their speed and within their range', async () => {
    const heightAt = async (props: ComponentProps<typeof Animation>, clock: number) =>
      (await play(<Animation clipName="Lift" {...props} />)).show(0, clock).at('Hand.L')[1];
    expect(await heightAt({}, 0.5)).toBeCloseTo(0.25);
    expect(await heightAt({}, 4.5)).toBeCloseTo(0.25);
    expect(await heightAt({ speed: 3 }, 0.5)).toBeCloseTo(0.75);
    expect(await heightAt({ speed: -1 }, 0.5)).toBeCloseTo(0.75);
    expect(await heightAt({ clipStart: 1, clipEnd: 1.5 }, 0.7)).toBeCloseTo(0.6);
    expect(await heightAt({ weight: 0.5 }, 1)).toBeCloseTo(0.25);
    expect(await heightAt({ clipName: undefined }, 1)).toBeCloseTo(0.5);
  });

  it('ask for frames only while the clock matters', async () => {
    const lift = (props: object) => <Animation clipName="Lift" {...props} />;
    const { show } = await play(
      lift({ clipRepeat: false }),
      lift({}),
      lift({ scrub: true }),
      lift({ speed: 0 }),
      null,
    );
    expect([show(0, 1).looping, show(0, 2.1).looping]).toEqual([true, false]);
    expect([1, 2, 3, 4].map((scene) => show(scene, 5).looping)).toEqual([true, false, false, false]);
    const hidden = await playInNode(scenes(<Toy opacity={0}>{lift({})}</Toy>), files);
    expect(hidden.show(0).looping).toBe(false);
  });

  it('scrub with the scene, to their very end, the same backwards as forwards', async () => {
    const { show } = await play(<Animation clipName="Lift" scrub />);
    for (const at of [0, 0.25, 1, 0.6, 0.25, 0])
      expect(show(at, 9 * at).at('Hand.L')).toEqual(near([1.2, at, 0]));
  });

  it('leave nothing of a later scene in the pose when the viewer goes back', async () => {
    const { show } = await play(
      null,
      <Animation clipName="Lift" scrub />,
      <Animation clipName="Grow" scrub />,
      null,
    );
    const poseAt = (at: number) => {
      const shown = show(at);
      return [...shown.at('Hand.L'), ...shown.mesh('Body').morphTargetInfluences!];
    };
    const stops = [0, 0.5, 1.25, 1.7, 1.9, 2.25, 2.7, 3];
    const forwards = stops.map(poseAt);
    expect(new Set(forwards.map(String)).size).toBeGreaterThan(4);
    expect(stops.toReversed().map(poseAt).reverse()).toEqual(forwards);
  });

  it('keep their full weight while scrubbed, then hand over', async () => {
    const { show } = await play(<Animation clipName="Lift" scrub />, null);
    expect([0.75, 0.9, 1].map((at) => show(at).at('Hand.L')[1])).toEqual(near([0.75, 0.45, 0]));
  });

  it('blend from scene to scene without passing through the rest pose', async () => {
    const { show } = await play(
      <Playback>
        <Animation clipName="Lift" />
      </Playback>,
      <Animation clipName="Drop" />,
    );
    expect([0.25, 0.5, 0.9].map((at) => show(at, 1).at('Hand.L')[1])).toEqual(near([0.25, 0, -0.4]));
  });

  it('blend over the end of the move when given fadeInSeconds', async () => {
    const { show } = await play(
      <Animation clipName="Lift" />,
      <Animation clipName="Drop" fadeInSeconds={0.5} />,
    );
    expect([0.7, 0.875, 1].map((at) => show(at, 1).at('Hand.L')[1])).toEqual(near([0.5, 0, -0.5]));
  });

  it('do not race when their speed changes between scenes', async () => {
    const { show } = await play(<Animation clipName="Lift" />, <Animation clipName="Lift" speed={2} />);
    expect([0, 0.5, 1].map((at) => show(at, 1000.4).at('Hand.L')[1])).toEqual(near([0.2, 0.3, 0.4]));
  });

  it('play once on the way into a later scene, and hold', async () => {
    const { show } = await play(null, <Animation clipName="Lift" clipRepeat={false} />);
    expect([0.5, 1, 1.5].map((at) => show(at, 77).at('Hand.L')[1])).toEqual(near([0.5, 1, 1]));
  });

  it('come from other files, by URL or by the manifest, with bones matched by name', async () => {
    const byUrl = await play(<Animation gltfUrl="/other.glb" clipName="Drop" />);
    expect(byUrl.show(0, 1).at('Hand.L')).toEqual(near([3, -0.5, 0]));
    const manifest = {
      version: 1,
      models: [],
      animations: [{ type: 'Reach', path: '/other.glb', clipStart: 1 }],
    } as const;
    const listed = await playInNode(
      scenes(
        <Toy>
          <Animation clipName="Reach" />
        </Toy>,
      ),
      files,
      { manifest },
    );
    expect(listed.show(0, 0.5).at('Hand.L')).toEqual(near([3, 0.75, 0]));
    expect([...byUrl.problems, ...listed.problems]).toEqual([]);
  });

  it.for([
    {
      name: 'robot',
      file: galleryModel('robot'),
      weights: { Walk: 0.5, Wave: 0.3 },
      bones: ['Antenna', 'Foot.L', 'Hand.R'],
    },
    {
      name: 'fox',
      file: fox,
      weights: { Run: 0.5, Survey: 0.3 },
      bones: ['b_Head_05', 'b_LeftFoot02_018', 'b_Tail03_014'],
    },
  ])('put the bones of the $name where three’s mixer does', async ({ file, weights, bones }, { skip }) => {
    skip(!file);
    const oracle = await boneOracle(file!);
    const clips = Object.entries(weights).map(([name, weight]) => (
      <Animation key={name} clipName={name} weight={weight} />
    ));
    const { show } = await playInNode(scenes(<Toy src="/walker.glb">{clips}</Toy>), {
      '/walker.glb': readFileSync(file!),
    });
    for (const clock of [0.3, 2.9, 0.1, 7.77]) {
      for (const bone of bones) {
        expect(show(0, clock).at(bone)).toEqual(near(oracle.boneAt(bone, clock, weights).toArray(), 2));
      }
    }
  });
});

describe('parts', () => {
  const paintOf = ({ material }: { material: unknown }) => material as MeshStandardMaterial;

  it('are posed after the clip, by the names in the file', async () => {
    const { show, problems } = await play(
      null,
      <>
        <Animation clipName="Lift" />
        <BodyPart id="arm" boneId="mixamorig:Arm">
          <Pose rotate={[0, 0, Math.PI / 2]} />
        </BodyPart>
        <BodyPart id="Hand.L">
          <Pose translate={[0, 0, 2]} />
        </BodyPart>
      </>,
    );
    expect(problems).toEqual([]);
    expect(show(1, 1).at('Hand.L')).toEqual(near([-0.5, 1.2, 2]));
    expect(show(0.5, 0).at('Hand.L')).toEqual(near([1.2 * Math.SQRT1_2, 1.2 * Math.SQRT1_2, 1]));
  });

  it('tell repeated names apart, and are found by mesh or material too', async () => {
    const painted = async (meshId: string) =>
      (await play(<BodyPart meshId={meshId} color="white" />))
        .show(0)
        .meshes.map((mesh) => Number(paintOf(mesh).color.getHex() === 0xffffff))
        .join('');
    expect(await painted('Stud')).toBe('00011');
    expect(await painted('Stud#2')).toBe('00001');
    expect(await painted('Core mesh')).toBe('01000');
    expect(await painted('Blue')).toBe('00100');
    expect(await painted('mixamorig:Arm')).toBe('00100');
  });

  it('blend overrides with the file’s own values, and a smaller part has the last word', async () => {
    const { show } = await play(
      null,
      <>
        <BodyPart id="Body" color="blue" metalness={1} opacity={1} />
        <BodyPart id="Toy" opacity={0.2} />
      </>,
    );
    const body = paintOf(show(0.25).mesh('Body'));
    expect([body.color.r, body.color.b, body.metalness]).toEqual(near([0.75, 0.25, 0.25], 3));
    expect(paintOf(show(0.5).mesh('Core')).opacity).toBeCloseTo(0.6);
    expect(['Body', 'Core'].map((name) => paintOf(show(1).mesh(name)).opacity)).toEqual([
      1,
      expect.closeTo(0.2),
    ]);
  });

  it('morph by name, over whatever a clip says', async () => {
    const grow = <Animation clipName="Grow" />;
    const { show } = await play(
      grow,
      <>
        {grow}
        <BodyPart id="Body" morph={{ Tall: 1 }} />
      </>,
    );
    expect([0, 0.5, 1].map((at) => show(at, 0.4).mesh('Body').morphTargetInfluences![0])).toEqual(
      near([0.2, 0.6, 1]),
    );
  });

  it('belong to one copy of a model alone, while geometry is shared', async () => {
    const { show } = await playInNode(
      scenes(
        <>
          <Toy id="a">
            <Animation clipName="Lift" />
            <BodyPart id="Body" color="white" />
          </Toy>
          <Toy id="b">
            <Animation clipName="Drop" />
          </Toy>
        </>,
      ),
      files,
    );
    const { instances } = show(0, 1);
    expect(instances.map(({ at }) => at('Hand.L')[1])).toEqual([0.5, -0.5]);
    expect(instances.map(({ mesh }) => paintOf(mesh('Body')).color.getHex())).toEqual([0xffffff, 0xff0000]);
    expect(instances[0]!.mesh('Body').geometry).toBe(instances[1]!.mesh('Body').geometry);
  });

  it('of two rigged copies follow their own bones, and take their own colours', async () => {
    const copy = (id: string, clipName: string, color: string) => (
      <Toy id={id}>
        <Animation clipName={clipName} />
        <BodyPart id="Core" color={color} />
      </Toy>
    );
    const { show } = await playInNode(
      scenes(
        <>
          {copy('a', 'Lift', 'white')}
          {copy('b', 'Drop', 'blue')}
        </>,
      ),
      { '/toy.glb': await io.writeBinary(skinnedToyDocument()) },
    );
    const skins = show(0, 1).instances.map(({ mesh }) => mesh('Core'));
    // The first vertex is a top corner, 0.2 above the bone.
    expect(skins.map((skin) => skin.getVertexPosition(0, new Point()).y)).toEqual(
      [0.7, -0.3].map((y) => expect.closeTo(y)),
    );
    expect(skins.map((skin) => paintOf(skin).color.getHex())).toEqual([0xffffff, 0x0000ff]);
  });

  it('explode away from the centre, in proportion', async () => {
    const { show } = await playInNode(scenes(<Toy />, <Toy explode={1} />), files);
    expect([0, 0.5, 1].map((at) => show(at).at('Hand.L')[0])).toEqual(near([1.2, 2.16, 3.12]));
    expect(show(1).at('Body')).toEqual(near([0, 0, 0]));
  });
});

describe('attachments', () => {
  it('follow their anchor, and take their own parts', async () => {
    const { show, timeline } = await play(
      <>
        <Animation clipName="Lift" />
        <ModelPart id="held" anchor="Hand.L" position={[0, 0, 1]} scale={0.5}>
          <ContainedModel src="/other.glb">
            <Subpart id="hand_l" opacity={0.5} />
          </ContainedModel>
        </ModelPart>
      </>,
    );
    const guest = show(0, 1, '/other.glb');
    expect(guest.at('hand_l')).toEqual(near([2.7, 0.5, 1]));
    expect(guest.mesh('hand_l').material.opacity).toBe(0.5);
    expect(timeline.sample(0).ids()).toContain('toy/held/model/hand_l');
  });
});

describe('motions', () => {
  const moving = (...commands: MotionCommand[]) => play(<Motion commands={commands} />);

  it('spin, bob and sway the model or a part', async () => {
    const quarter = Math.PI / 2;
    expect((await moving({ type: 'spin', speed: quarter })).show(0, 1).at('Hand.L')).toEqual(
      near([0, 0, -1.2], 2),
    );
    const arm = await moving({ type: 'sway', part: 'mixamorig:Arm', angle: quarter, period: 4 });
    expect([arm.show(0, 1).at('Hand.L'), arm.show(0, 1).at('Stud')]).toEqual([
      near([0, 1.2, 0]),
      near([-1.3, 0.3, 0]),
    ]);
    const bob = await moving({ type: 'bob', amount: 0.1, period: 4 });
    expect(bob.show(0, 3)).toMatchObject({ looping: true });
    expect(bob.show(0, 3).at('Body')).toEqual(near([0, -0.28, 0]));
  });

  it('face a target, within a limit, with no need of the clock', async () => {
    const whole = (await moving({ type: 'look-at', target: [5, 0, 0] })).show(0);
    expect([whole.at('Hand.L'), whole.looping]).toEqual([near([0, 0, -1.2]), false]);
    const part = await moving({
      type: 'look-at',
      part: 'mixamorig:Arm',
      target: [5, 0, 0],
      limit: Math.PI / 6,
    });
    expect(part.show(0).at('Hand.L')).toEqual(near([1.2 * Math.cos(Math.PI / 6), 0, -0.6]));
  });

  it('take turns in a sequence, where a spin stays as its step leaves it', async () => {
    const spin = { type: 'spin', part: 'mixamorig:Arm', axis: 'z', speed: Math.PI / 2 } as const;
    const bob = { type: 'bob', part: 'Core', amount: 0.1, period: 4 } as const;
    const { show } = await play(
      <Motion
        scenes={[
          { duration: 1, commands: [spin] },
          { duration: 3, commands: [bob] },
        ]}
      />,
    );
    expect([show(0, 1).at('Hand.L'), show(0, 3).at('Hand.L'), show(0, 5).at('Hand.L')]).toEqual([
      near([0, 1.2, 0]),
      near([0, 1.2, 0]),
      near([-1.2, 0, 0]),
    ]);
    expect([0.5, 2, 4.9].map((clock) => show(0, clock).at('Core')[1])).toEqual(near([0, 0.28, 0]));
  });

  it('give way between scenes without unwinding', async () => {
    const { show } = await play(<Motion commands={[{ type: 'spin', speed: 1 }]} />, null);
    const clock = 200 * Math.PI + 0.2;
    expect(show(0.5, clock).at('Hand.L')).toEqual(near([1.2 * Math.cos(0.1), 0, -1.2 * Math.sin(0.1)], 2));
  });
});

import { Euler, Quaternion } from 'three';

const FRAMES_A_SECOND = 24;

/** A sine that repeats `times` in a clip, for `t` from 0 to 1. */
const wave = (t, times = 1, delay = 0) => Math.sin((t * times - delay) * 2 * Math.PI);

const bothSides = (turns) => ({ ...turns('L', 1), ...turns('R', -1) });

function idle(t) {
  const arms = bothSides((side, out) => ({
    [`UpperArm.${side}`]: [0.04 * wave(t, 1, 0.1), 0, out * (0.26 + 0.04 * wave(t, 2))],
    [`Forearm.${side}`]: [-0.3, 0, -out * 0.12],
  }));
  const head = {
    Head: [0.03 * wave(t, 2), 0.16 * wave(t), 0.04 * wave(t, 1, 0.25)],
    Antenna: [0, 0, 0.14 * wave(t, 2, 0.2)],
  };
  return { rise: 0, turns: { ...arms, ...head, Spine: [0.02 * wave(t, 2, 0.1), 0, 0] } };
}

function greet(t) {
  const arm = {
    'UpperArm.R': [-0.25, 0, -1.75 + 0.08 * wave(t, 2)],
    'Forearm.R': [0, 0, -0.75 + 0.36 * wave(t, 2, 0.08)],
    'Hand.R': [0, 0, 0.3 * wave(t, 2, 0.2)],
  };
  const body = {
    Spine: [0, 0, -0.05 + 0.015 * wave(t, 2)],
    Head: [-0.04, 0, -0.09],
    Antenna: [0, 0, 0.2 * wave(t, 2, 0.3)],
  };
  return { rise: 0, turns: { ...idle(t).turns, ...arm, ...body } };
}

function walk(t) {
  const limbs = bothSides((side, out) => ({
    [`Thigh.${side}`]: [-0.1 - out * 0.55 * wave(t), 0, 0],
    [`Shin.${side}`]: [0.1 + 0.7 * Math.max(out * wave(t, 1, -0.28), 0) ** 2, 0, 0],
    [`Foot.${side}`]: [out * 0.32 * wave(t), 0, 0],
    [`UpperArm.${side}`]: [out * 0.65 * wave(t), 0, out * 0.28],
    [`Forearm.${side}`]: [-0.7 + out * 0.25 * wave(t, 1, 0.1), 0, 0],
  }));
  const body = {
    Spine: [0.07, 0.12 * wave(t), 0],
    Head: [-0.05, -0.1 * wave(t), 0.03 * wave(t)],
    Antenna: [0.22 * wave(t, 2, 0.2), 0, 0],
  };
  return { rise: 0.014 - 0.012 * wave(t) ** 2, turns: { ...limbs, ...body } };
}

const CLIPS = { Idle: [4, idle], Wave: [1.75, greet], Walk: [1, walk] };

/** Adds the robot's clips. `bones` are its nodes by name. */
export function addClips(writer, bones) {
  const { document } = writer;
  for (const [name, [seconds, poseAt]] of Object.entries(CLIPS)) {
    const animation = document.createAnimation(name);
    const count = seconds * FRAMES_A_SECOND;
    const poses = Array.from({ length: count + 1 }, (_, frame) => poseAt(frame / count));
    const times = writer.accessor(
      Float32Array.from(poses.keys(), (frame) => frame / FRAMES_A_SECOND),
      1,
    );
    const addTrack = (bone, path, values) => {
      const output = writer.accessor(new Float32Array(values.flat()), values[0].length);
      const sampler = document.createAnimationSampler().setInput(times).setOutput(output);
      const channel = document
        .createAnimationChannel()
        .setSampler(sampler)
        .setTargetNode(bones[bone])
        .setTargetPath(path);
      animation.addSampler(sampler).addChannel(channel);
    };
    for (const bone of Object.keys(poses[0].turns)) {
      addTrack(
        bone,
        'rotation',
        poses.map(({ turns }) => new Quaternion().setFromEuler(new Euler(...turns[bone])).toArray()),
      );
    }
    addTrack(
      'Hips',
      'translation',
      poses.map(({ rise }) => [0, bones.Hips.getTranslation()[1] + rise, 0]),
    );
  }
}

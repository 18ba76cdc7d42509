import {
  choice,
  defineKind,
  number,
  reference,
  suggest,
  vector3,
  type Props,
  type PropValues,
} from '@scenewright/compiler';
import { defineBuiltIn } from '../built-in.ts';
import { orbitAbout, orbitPosition, THREE_QUARTER_VIEW } from '../../base/orbit.ts';
import { CAMERA_DEFAULTS as defaults } from './camera-defaults.ts';
import { planFlight, viewpointIn, type Pilot, type Station } from './flight.ts';

/** What `parallax` alone stands for: enough to show depth, too little to distract. */
const GENTLE_PARALLAX = 0.08;

const parallaxOptions = {
  default: defaults.parallax,
  min: 0,
  max: 1,
  unit: 'radians',
  about:
    'How far it swings round its target as the pointer, or a phone’s tilt, reaches the edge. `true` is 0.08.',
} as const;
const swing = number(parallaxOptions);

const props = {
  mode: choice(['world', 'orbit', 'fit'], {
    default: 'world',
    about: 'How it is placed. If not given, it follows from the props that are.',
  }),
  position: vector3({ default: defaults.position, about: 'Where it stands, in "world" mode.' }),
  target: vector3({ default: defaults.target, about: 'What it looks at, in "world" and "orbit" mode.' }),
  azimuth: number({
    default: defaults.azimuth,
    unit: 'radians',
    about: 'Round the target from +z towards +x, in "orbit" and "fit" mode.',
  }),
  polar: number({
    default: defaults.polar,
    unit: 'radians',
    about: 'Down from straight above, in "orbit" and "fit" mode. π/2 is level.',
  }),
  distance: number({ default: defaults.distance, above: 0, about: 'From the target, in "orbit" mode.' }),
  targetId: reference({
    about: 'The full id of the element to frame, in "fit" mode. Without it, all the content.',
  }),
  padding: number({
    default: defaults.padding,
    min: 0,
    about: 'Room on each side in "fit" mode, as a fraction of the framed size.',
  }),
  fov: number({
    default: defaults.fov,
    above: 0,
    max: 179,
    unit: 'degrees',
    about: 'The vertical field of view.',
  }),
  near: number({ above: 0, about: 'Nothing nearer is drawn. Follows the distance unless given.' }),
  far: number({ above: 0, about: 'Nothing farther is drawn. Follows the distance unless given.' }),
  exposure: number({
    default: defaults.exposure,
    min: 0,
    about: 'Multiplies the light before tone mapping.',
  }),
  roll: number({
    default: defaults.roll,
    unit: 'radians',
    about: 'Turns it anticlockwise about its line of sight.',
  }),
  parallax: defineKind<number | boolean, number, typeof parallaxOptions>(
    {
      ...swing,
      parse: (value) => swing.parse(typeof value === 'boolean' ? Number(value) * GENTLE_PARALLAX : value),
    },
    parallaxOptions,
  ),
  path: choice(['straight', 'smooth'], {
    default: defaults.path,
    about: '"smooth" rounds the corner, and does not stop, if the camera only passes through this scene.',
  }),
  projection: choice(['perspective', 'orthographic'], {
    default: defaults.projection,
    about: 'An orthographic view is as large as the perspective one is at the target.',
  }),
};

export type CameraProps = PropValues<typeof props>;

/** The props that place it, by mode. */
export const PLACING = {
  world: ['position', 'target'],
  orbit: ['target', 'azimuth', 'polar', 'distance'],
  fit: ['targetId', 'padding', 'azimuth', 'polar'],
};
const MODES = ['world', 'orbit', 'fit'] as const;

/** A camera's props as a station, if they alone say where it is. Its clipping planes are not worked out. */
const stationOf = (camera: Props | undefined): Station | undefined =>
  camera && camera.mode !== 'fit' ? { ...(camera as CameraProps), near: 0, far: 0 } : undefined;

const pilot: Pilot = { planFlight, viewpointIn };

/** The point of view. It is carried forward until a later scene replaces it. */
export const Camera = defineBuiltIn({
  ...pilot,
  name: 'Camera',
  setting: 'camera',
  editor: { icon: 'camera' },
  props,
  normalize(values, authored, report) {
    const given = [...new Set(Object.values(PLACING).flat())].filter((name) => authored[name] !== undefined);
    const modeTaking = (names: string[]) =>
      MODES.find((mode) => names.every((name) => PLACING[mode].includes(name)));
    const implied = given.length === 0 ? 'fit' : modeTaking(given);
    const mode = authored.mode === undefined ? (implied ?? 'world') : values.mode;
    for (const name of given.filter((name) => !PLACING[mode].includes(name))) {
      const fix = `Remove it, or use mode="${modeTaking([name])}".`;
      report({
        code: 'unused-prop',
        severity: 'warning',
        message: `${name} has no effect in "${mode}" mode.`,
        fix,
      });
    }
    if (values.near !== undefined && values.far !== undefined && values.far <= values.near) {
      report({
        code: 'invalid-prop',
        message: `far expected a number above near, got ${values.far}.`,
        fix: 'Raise far.',
      });
      values = { ...values, near: undefined, far: undefined };
    }
    // Both descriptions of the pose are filled in, so that either can be read at any progress.
    if (mode === 'world') return { ...values, ...orbitAbout(values.target, values.position), mode };
    if (mode === 'orbit') return { ...values, position: orbitPosition(values), mode };
    const angled = given.includes('azimuth') || given.includes('polar');
    return { ...values, ...(angled ? {} : THREE_QUARTER_VIEW), mode };
  },
  check({ props: { mode, targetId } }, context) {
    if (mode !== 'fit' || targetId === undefined || context.states.has(targetId)) return;
    const fix = suggest(
      targetId,
      [...context.states.values()].filter(({ definition }) => !definition.setting).map(({ id }) => id),
    );
    context.report({
      code: 'unknown-target',
      message: `targetId="${targetId}" names no element of this scene.`,
      fix,
    });
  },
  derive(_, { moment }) {
    if (!moment) return {};
    const { frame, segments } = moment;
    const flight = planFlight(segments, frame.sceneIndex, (at) =>
      stationOf(segments[at]!.states.get('camera')?.props),
    );
    const viewpoint = flight && viewpointIn(flight, frame);
    if (!viewpoint || viewpoint === flight.from || viewpoint === flight.to) return {};
    const { target, azimuth, polar, distance, fov, roll, exposure } = viewpoint;
    if (!flight.curve && flight.from.mode === 'world' && flight.to.mode === 'world')
      return { azimuth, polar, distance };
    const lens = flight.curve && { fov, roll, exposure };
    return { target, azimuth, polar, distance, position: orbitPosition(viewpoint), ...lens };
  },
});

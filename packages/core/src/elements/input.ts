import { choice, defineKind, INVALID, number, suggest, text, type PropKinds } from '@scenewright/compiler';
import type { ElementComponent } from '../collect/define-element.tsx';
import { defineBuiltIn } from './built-in.ts';
import type { Plugin } from '../collect/define-plugin.ts';

export const builtInActions = [
  'camera.orbit',
  'camera.dolly',
  'camera.pan',
  'camera.reset',
  'scene.next',
  'scene.prev',
] as const;

export const modifierNames = ['alt', 'ctrl', 'meta', 'shift'] as const;

export const buttonNames = ['left', 'middle', 'right'] as const;

export type Modifier = (typeof modifierNames)[number];

/** Maps the viewer's input to actions, while its scene is the current one. */
export const InputController = defineBuiltIn({
  name: 'InputController',
  props: {
    scope: choice(['canvas', 'window'], { default: 'canvas', about: 'Where input is taken from.' }),
  },
});

/** Something that the viewer can do. Its children say with which input. */
export const Action = defineBuiltIn({
  name: 'Action',
  parents: ['InputController'],
  props: {
    type: text({
      required: true,
      suggestions: builtInActions,
      about: `${builtInActions.join(', ')}, or a plugin’s.`,
    }),
    cameraId: choice(['camera'], { default: 'camera', about: 'The camera that it moves. A story has one.' }),
    speed: number({ default: 1, about: 'Multiplies the movement. Below zero it reverses it.' }),
  },
  check({ props: { type } }, context) {
    const added = (context.plugins as Plugin[]).flatMap(({ actions }) => Object.keys(actions ?? {}));
    const known = [...builtInActions, ...added];
    if (known.includes(type)) return;
    context.report({
      code: 'unknown-action',
      message: `type="${type}" names no action.`,
      fix: suggest(type, known),
    });
  },
});

function defineMap<Kinds extends PropKinds>(name: string, props: Kinds): ElementComponent<Kinds> {
  return defineBuiltIn({ name, props, parents: ['Action'], editor: { label: ({ keyName }) => keyName } });
}

const AXES = ['x', 'y', 'xy'] as const;
const axisAbout = 'Which direction of the movement counts.';

const modifierOptions = { default: [], about: 'The keys that must be held, and no others.' };
const modifiers = defineKind<readonly Modifier[], readonly Modifier[], typeof modifierOptions>(
  {
    kind: 'modifiers',
    expected: 'a list of "alt", "ctrl", "meta" and "shift"',
    parse: (value) =>
      Array.isArray(value) && value.every((name) => modifierNames.includes(name as Modifier))
        ? (value as Modifier[])
        : INVALID,
  },
  modifierOptions,
);

type Button = (typeof buttonNames)[number];
const buttonOptions = {
  default: 'left',
  about: 'The mouse button, by name or number. A finger or a pen is the left.',
} as const;
const namedButton = choice(buttonNames, buttonOptions);

/** A drag or a click, by mouse, pen or finger. */
export const PointerMap = defineMap('PointerMap', {
  event: choice(['drag', 'click'], { default: 'drag', about: 'The gesture.' }),
  button: defineKind<Button | 0 | 1 | 2, Button, typeof buttonOptions>(
    {
      ...namedButton,
      parse: (value) => namedButton.parse(typeof value === 'number' ? buttonNames[value] : value),
    },
    buttonOptions,
  ),
  axis: choice(AXES, { default: 'xy', about: axisAbout }),
  modifiers,
});

/** The wheel, or two fingers on a trackpad. */
export const WheelMap = defineMap('WheelMap', {
  axis: choice(AXES, { default: 'y', about: axisAbout }),
  modifiers,
});

/** A key. Arrow keys, `+` and `-` move in their own direction. */
export const KeyMap = defineMap('KeyMap', {
  keyName: text({ required: true, about: 'A `KeyboardEvent` key or code, such as "r" or "ArrowLeft".' }),
  modifiers,
});

/** Two fingers moving apart or together, on a touch screen or a trackpad. */
export const PinchMap = defineMap('PinchMap', {});

/** A stick or a button of a gamepad with the standard layout. */
export const GamepadMap = defineMap('GamepadMap', {
  stick: choice(['left', 'right'], { default: 'left', about: 'The stick, unless `button` is given.' }),
  axis: choice(AXES, { default: 'xy', about: axisAbout }),
  button: number({ min: 0, discrete: true, about: 'The index of a button; 0 is the bottom face button.' }),
});

import { defineElement, type PropValues } from '@scenewright/core';
import { modelPlugin } from '../model-plugin.ts';
import { FieldError } from '../read-fields.ts';
import {
  listOf,
  readCommands,
  readSteps,
  type Command,
  type MotionCommand,
  type MotionScene,
  type Step,
} from './motion-commands.ts';
import { MODELS, modelView } from './shared-props.ts';

const props = {
  commands: listOf<MotionCommand, Command>(
    'a list such as [{ type: "spin" }]',
    'Movements that go on all the time.',
  ),
  scenes: listOf<MotionScene, Step>(
    'a list such as [{ duration: 2, commands: [...] }]',
    'Sets of commands that take turns on the clock, and repeat.',
  ),
};

export type MotionProps = PropValues<typeof props>;

/** Every command of a `Motion`, timed or not. */
export const commandsOf = ({ commands, scenes }: MotionProps): Command[] => [
  ...commands,
  ...scenes.flatMap((step) => step.commands),
];

/** Whether a `Motion` follows the clock. Facing something does not, by itself. */
export const isTimed = ({ commands, scenes }: MotionProps): boolean =>
  scenes.some((step) => step.commands.length > 0) || commands.some(({ type }) => type !== 'look-at');

/** Procedural movement, which needs no clip. */
export const Motion = defineElement({
  name: 'Motion',
  parents: ['Playback', ...MODELS],
  props,
  plugin: () => modelPlugin(),
  defaultId: (_, order) => `motion:${order}`,
  ...modelView,
  normalize({ commands, scenes }, _, report) {
    try {
      return { commands: readCommands(commands, 'commands'), scenes: readSteps(scenes, 'scenes') };
    } catch (error) {
      if (!(error instanceof FieldError)) throw error;
      report({
        code: 'invalid-prop',
        message: error.message,
        fix: 'Correct it. Until then the Motion stands still.',
      });
      return { commands: [], scenes: [] };
    }
  },
});

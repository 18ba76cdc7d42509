import { FieldError, type PropValues } from '@scenewright/compiler';
import { defineElement, presentationOf, type ElementComponent } from '../../collect/define-element.tsx';
import {
  listOf,
  readCommands,
  readSteps,
  type Command,
  type MotionCommand,
  type MotionScene,
  type Step,
} from './motion-commands.ts';

const propsOf = <Part extends string>() => ({
  commands: listOf<MotionCommand<Part>, Command>(
    'a list such as [{ type: "spin" }]',
    'Movements that go on all the time.',
  ),
  scenes: listOf<MotionScene<Part>, Step>(
    'a list such as [{ duration: 2, commands: [...] }]',
    'Sets of commands that take turns on the clock, and repeat.',
  ),
});

/** `Motion`, with the names that a command's `part` may take. */
export type MotionComponent<Part extends string = string> = ElementComponent<
  ReturnType<typeof propsOf<Part>>
>;

/** The valid props of a `Motion`. */
export type MotionProps = PropValues<ReturnType<typeof propsOf>>;

/** Every command of a `Motion`, timed or not. */
export const commandsOf = ({ commands, scenes }: MotionProps): Command[] => [
  ...commands,
  ...scenes.flatMap((step) => step.commands),
];

/** Whether a `Motion` follows the clock. Facing something does not, by itself. */
export const isTimed = ({ commands, scenes }: MotionProps): boolean =>
  scenes.some((step) => step.commands.length > 0) || commands.some(({ type }) => type !== 'look-at');

/** Whether an element is a `Motion`. A composite passes these on among the children that it makes. */
export const isMotion = ({ definition }: { readonly definition: object }): boolean =>
  definition === Motion.definition;

/** Spins, bobs, sways or aims the element that it stands under. */
export const Motion: MotionComponent = defineElement({
  name: 'Motion',
  // Editors offer it under these. The last three have no position of their own, and are allowed by name alone.
  parents: [
    'Group',
    'Box',
    'Sphere',
    'Cylinder',
    'Cone',
    'Torus',
    'Plane',
    'Icosahedron',
    'Text3D',
    'Shape',
    'Particles',
    'ModelRouter',
    'ContainedModel',
    'Playback',
    'Diagram',
    'Chart',
  ],
  parentProps: ['position', 'rotation'],
  props: propsOf(),
  defaultId: (_, order) => `motion:${order}`,
  view: () => import('./motion-view.ts'),
  imports: ['./motion-view.ts'],
  passiveView: true,
  check({ props, parent }, context) {
    const part = commandsOf(props).find((command) => command.part !== undefined)?.part;
    if (part === undefined || !parent || presentationOf(parent.definition).playsMotion === 'with-parts')
      return;
    const message = `the command for part="${part}" has no effect: a ${parent.definition.name} has no parts.`;
    context.report({ code: 'unused-prop', severity: 'warning', message, fix: 'Remove part.' });
  },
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

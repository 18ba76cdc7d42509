import { FieldError } from '@scenewright/compiler';
import { presentationOf, type ElementComponent } from '../../collect/define-element.tsx';
import { defineBuiltIn } from '../built-in.ts';
import {
  listOf,
  readCommands,
  readSteps,
  type Command,
  type MotionCommand,
  type MotionScene,
  type Step,
} from './motion-commands.ts';
import { commandsOf } from './read-motion.ts';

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

/** Spins, bobs, sways or aims the element that it stands under. */
export const Motion: MotionComponent = defineBuiltIn({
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
    'Model',
    'ContainedModel',
    'Playback',
    'Diagram',
    'SequenceDiagram',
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

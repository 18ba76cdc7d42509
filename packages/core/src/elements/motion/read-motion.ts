import type { ElementDefinition, Props } from '@scenewright/compiler';
import { isBuiltIn } from '../built-in.ts';
import type { Command, Step } from './motion-commands.ts';

/** The valid props of a `Motion`. */
export type MotionProps = Props & {
  readonly commands: readonly Command[];
  readonly scenes: readonly Step[];
};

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
  isBuiltIn(definition as ElementDefinition, 'Motion');

/** An option of a command, given as `--name`. */
export interface OptionSpec {
  /** What its value is called in the help, such as `DIR`. An option without one is a switch. */
  readonly value?: string;
  readonly about: string;
  readonly default?: string;
  readonly required?: true;
  readonly choices?: readonly string[];
}

export type OptionSpecs = Readonly<Record<string, OptionSpec>>;

type OptionValue<Spec extends OptionSpec> = Spec extends { value: string }
  ? Spec extends { required: true } | { default: string }
    ? string
    : string | undefined
  : boolean;

export type OptionValues<Specs extends OptionSpecs> = {
  readonly [Name in keyof Specs]: OptionValue<Specs[Name]>;
};

/** The default export of a module in `commands/`. The file's name is the command's. */
export interface Command<Specs extends OptionSpecs = OptionSpecs> {
  /** One sentence, for the help. */
  readonly summary: string;
  /** What its one argument is called in the help, such as `STORY`. */
  readonly argument: string;
  readonly options: Specs;
  /** Resolves to the exit code: 0, or 1 when the input has errors that it has printed. */
  run(argument: string, options: OptionValues<Specs>): Promise<0 | 1>;
}

export const defineCommand = <const Specs extends OptionSpecs>(command: Command<Specs>): Command<Specs> =>
  command;

/** The input is wrong. The message is printed without a stack, and the exit code is 1. */
export class InputError extends Error {}

/** The command line is wrong. The message is printed without a stack, and the exit code is 2. */
export class UsageError extends Error {}

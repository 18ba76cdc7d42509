import { suggest } from '@scenewright/compiler';
import { parseArgs } from 'node:util';
import { UsageError, type Command, type OptionSpec, type OptionSpecs, type OptionValues } from './command.ts';

function readOption(name: string, spec: OptionSpec, given: string | undefined): string | boolean {
  if (spec.value === undefined) {
    if (given !== undefined) throw new UsageError(`--${name} takes no value, and got "${given}".`);
    return true;
  }
  if (!given || given.startsWith('--'))
    throw new UsageError(`--${name} needs a value: --${name} ${spec.value}.`);
  if (spec.choices && !spec.choices.includes(given)) {
    throw new UsageError(`--${name} cannot be "${given}". ${suggest(given, spec.choices)}`);
  }
  return given;
}

/** Checks a command line against a command's declaration. */
export function parseArguments(
  command: Command,
  args: string[],
): { argument: string; options: OptionValues<OptionSpecs> } {
  const specs = new Map(Object.entries(command.options));
  const types = [...specs].map(
    ([name, { value }]) => [name, { type: value ? 'string' : 'boolean' }] as const,
  );
  // Not strict, so that the messages are ours and can suggest a name.
  const { tokens, positionals } = parseArgs({
    args,
    options: Object.fromEntries(types),
    strict: false,
    tokens: true,
  });

  const options: Record<string, string | boolean | undefined> = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const spec = specs.get(token.name);
    if (!spec) {
      const names = [...specs.keys(), 'help'].map((name) => `--${name}`);
      throw new UsageError(`There is no option ${token.rawName}. ${suggest(token.rawName, names)}`);
    }
    options[token.name] = readOption(token.name, spec, token.value);
  }

  const [argument, extra] = positionals;
  if (argument === undefined) throw new UsageError(`${command.argument} is missing.`);
  if (extra !== undefined) {
    throw new UsageError(
      `Expected one ${command.argument}, and also got "${extra}". Quote a path that has spaces.`,
    );
  }
  for (const [name, spec] of specs) {
    options[name] ??= spec.value === undefined ? false : spec.default;
    if (spec.required && options[name] === undefined)
      throw new UsageError(`--${name} ${spec.value} is missing.`);
  }
  return { argument, options: options as OptionValues<OptionSpecs> };
}

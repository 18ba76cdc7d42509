import type { Command, OptionSpec } from './command.ts';

type Row = readonly [term: string, about: string];

function table(rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, about]) => `  ${term.padEnd(width)}  ${about}`).join('\n');
}

const spell = (name: string, { value }: OptionSpec): string => (value ? `--${name} ${value}` : `--${name}`);

export function usageOf(name: string, { argument, options }: Command): string {
  const words = Object.entries(options).map(([option, spec]) =>
    spec.required ? spell(option, spec) : `[${spell(option, spec)}]`,
  );
  return ['Usage: scenewright', name, argument, ...words].join(' ');
}

export function commandHelp(name: string, command: Command): string {
  const rows = Object.entries(command.options).map(([option, spec]): Row => {
    const choices = spec.choices ? ` One of: ${spec.choices.join(', ')}.` : '';
    const fallback = spec.default === undefined ? '' : ` Default: ${spec.default}.`;
    return [spell(option, spec), `${spec.about}${choices}${fallback}`];
  });
  const options = table([...rows, ['--help', 'Show this help.']]);
  return `${usageOf(name, command)}\n\n${command.summary}\n\nOptions:\n${options}`;
}

export function toolHelp(commands: ReadonlyMap<string, Command>): string {
  const rows = [...commands].map(([name, { argument, summary }]): Row => [`${name} ${argument}`, summary]);
  const options: Row[] = [
    ['--help', "Show this help or, after a command, that command's."],
    ['--version', 'Print the version.'],
  ];
  return [
    'Usage: scenewright COMMAND [OPTIONS]',
    `Commands:\n${table(rows)}`,
    `Options:\n${table(options)}`,
    'Exit codes: 0 on success, 1 when the input has errors, 2 when the command line is wrong.',
  ].join('\n\n');
}

import { suggest } from '@scenewright/compiler';
import { readdirSync } from 'node:fs';
import { InputError, UsageError, type Command } from './command.ts';
import { commandHelp, toolHelp, usageOf } from './help.ts';
import { OWN_FOLDER, readPackageJson } from './package-json.ts';
import { parseArguments } from './parse-arguments.ts';

const COMMANDS = new URL('./commands/', import.meta.url);

/** Each command's file by its name. Tests and declarations have a second dot, and so are not commands. */
function findCommands(): Map<string, string> {
  const files = readdirSync(COMMANDS).filter((file) => /^[a-z-]+\.[jt]s$/.test(file));
  return new Map(files.sort().map((file) => [file.slice(0, -3), file]));
}

const load = async (file: string): Promise<Command> =>
  ((await import(new URL(file, COMMANDS).href)) as { default: Command }).default;

const asksForHelp = (arg: string | undefined): boolean => arg === '--help' || arg === '-h';

/** Runs a command line, and resolves to its exit code. */
export async function run([name, ...args]: string[]): Promise<number> {
  const files = findCommands();
  if (name === '--version' || name === '-v') {
    console.log(readPackageJson(OWN_FOLDER).version);
    return 0;
  }
  if (name === 'help' && args[0] !== undefined) return run([args[0], '--help']);
  if (name === undefined || name === 'help' || asksForHelp(name)) {
    const all = await Promise.all([...files].map(async ([key, file]) => [key, await load(file)] as const));
    console[name === undefined ? 'error' : 'log'](toolHelp(new Map(all)));
    return name === undefined ? 2 : 0;
  }
  const file = files.get(name);
  if (!file) {
    const known = name.startsWith('-') ? ['--help', '--version'] : files.keys();
    console.error(
      `There is no ${name.startsWith('-') ? 'option' : 'command'} "${name}". ${suggest(name, known)}`,
    );
    return 2;
  }

  const command = await load(file);
  if (args.some(asksForHelp)) {
    console.log(commandHelp(name, command));
    return 0;
  }
  try {
    const { argument, options } = parseArguments(command, args);
    return await command.run(argument, options);
  } catch (error) {
    // The system's refusals, such as a folder that may not be written, say all that is needed.
    const isRefusal = error instanceof Error && 'syscall' in error;
    if (!(error instanceof UsageError || error instanceof InputError || isRefusal)) throw error;
    console.error(
      error instanceof UsageError ? `${error.message}\n${usageOf(name, command)}` : error.message,
    );
    return error instanceof UsageError ? 2 : 1;
  }
}

/** Runs a command line and ends the process, which a timer left by a story would otherwise keep alive. */
export async function runAndExit(args: string[]): Promise<never> {
  const code = await run(args);
  // Writes to a pipe are asynchronous, and exiting would cut them short.
  for (const stream of [process.stdout, process.stderr]) await new Promise((done) => stream.write('', done));
  process.exit(code);
}

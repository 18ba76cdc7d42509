import { describeError, describeValue, suggest } from '@scenewright/compiler';
import { isMap, isNode, LineCounter, parseDocument } from 'yaml';
import type { z } from 'zod';
import { report, unsupported, type Compilation } from './compilation.ts';
import type { Passage } from './split-sections.ts';

export interface Setting<Value = unknown> {
  readonly value: Value;
  readonly line: number;
}

/** The keys of some YAML. Each is taken out as it is used, and what remains has had no effect. */
export type Settings = Map<string, Setting>;

/** Reads a YAML mapping, or says what is wrong with it. Keys ahead of a mistake still hold. */
export function parseSettings({ text, line }: Passage): { settings: Settings; error?: Setting<string> } {
  const lineCounter = new LineCounter();
  // Pasting leaves no-break spaces. Marp takes a colour with no quotes, which YAML would drop as a comment.
  const quoted = text
    .replace(/(?<=^[ \u00a0]*(?:[\w-]+:)?)\u00a0/gm, ' ')
    .replace(/^(\s*[\w-]+: +)(#[\da-f]{3,8}) *$/gim, '$1"$2"');
  const document = parseDocument(quoted, { lineCounter, prettyErrors: false, logLevel: 'silent' });
  const lineAt = (offset: number) => line + lineCounter.linePos(offset).line - 1;
  const settings: Settings = new Map();
  const [mistake] = document.errors;
  try {
    for (const { key, value } of isMap(document.contents) ? document.contents.items : []) {
      if (mistake && (value ?? key).range[1] > mistake.pos[0]) break;
      settings.set(String(key), {
        // The round trip refuses an alias that holds itself.
        value: isNode(value) ? JSON.parse(JSON.stringify(value.toJS(document))) : null,
        line: lineAt(key.range[0]),
      });
    }
  } catch (error) {
    return { settings, error: { value: describeError(error).split('\n')[0]!, line } };
  }
  if (mistake) return { settings, error: { value: mistake.message, line: lineAt(mistake.pos[0]) } };
  const isMapping = document.contents === null || isMap(document.contents);
  return isMapping ? { settings } : { settings, error: { value: 'It has no "name: value" lines', line } };
}

/** Reads YAML that the author means as such. `what` starts a sentence. */
export function readSettings(compilation: Compilation, passage: Passage | undefined, what: string): Settings {
  if (!passage) return new Map();
  const { settings, error } = parseSettings(passage);
  if (error) {
    report(compilation, error.line, {
      code: 'invalid-yaml',
      message: `${what} is not YAML from here on. ${error.value}.`,
      fix: 'Put text that holds a colon, or starts with a sign, in quotes.',
    });
  }
  return settings;
}

/** Takes a setting out. One that is not what `schema` describes is reported, and counts as absent. */
export function take<Value>(
  compilation: Compilation,
  settings: Settings,
  name: string,
  schema: z.ZodType<Value>,
): Setting<Value> | undefined {
  const setting = settings.get(name);
  settings.delete(name);
  if (!setting) return undefined;
  const { success, data } = schema.safeParse(setting.value);
  if (success) return { value: data, line: setting.line };
  const isEmpty = setting.value === null;
  report(compilation, setting.line, {
    code: 'invalid-setting',
    severity: 'warning',
    message: `${name} expected ${schema.description!}, got ${isEmpty ? 'nothing' : describeValue(setting.value)}.`,
    fix: isEmpty ? 'Give it a value. One that starts with # needs quotes.' : 'Correct it, or remove it.',
  });
  return undefined;
}

/** Warns of the settings that nothing took. One that is switched off asks for nothing. */
export function warnOfRest(compilation: Compilation, settings: Settings, known: readonly string[]): void {
  for (const [name, { value, line }] of settings) {
    if (value === false) continue;
    const near = known.includes(name) ? '' : suggest(name, known);
    const fix = near.startsWith('Did you') ? near : 'Remove it.';
    unsupported(compilation, line, `The setting "${name}" has no effect here.`, fix);
  }
}

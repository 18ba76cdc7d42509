import type { Code } from 'mdast';
import { unsupported, type Compilation } from './compilation.ts';
import { lineOf } from './jsx-nodes.ts';
import { parseSettings, readSettings, type Settings } from './settings.ts';

/** What follows a fence's backticks. */
export interface FenceInfo {
  readonly language: string;
  /** Lines to light up, as in `{1|3-4}`. It is among the options, as `highlight`. */
  readonly options: Settings;
}

const LINES = /^\{((?:[\d\s,|*-]|all|none|hide)+)\}$/;
const PART = /\{(?:[^{}]|\{[^{}]*\})*\}|\[[^\]]*\]|[\w-]+=(?:"[^"]*"|'[^']*'|\{[^}]*\}|\S+)|[^\s{]+|\S+/g;

/** Reads `ts {1|3} {lines: true}`, `mermaid id=shop` and `chart #sales`. */
export function readFenceInfo(compilation: Compilation, fence: Code): FenceInfo {
  const line = lineOf(fence);
  const [, language = '', rest = ''] =
    /^([^\s{[]*)(.*)$/.exec(`${fence.lang ?? ''} ${fence.meta ?? ''}`) ?? [];
  const options: Settings = new Map();
  const set = (name: string, value: unknown) => options.set(name, { value, line });
  for (const part of rest.match(PART) ?? []) {
    const lines = LINES.exec(part)?.[1];
    const id = /^\{?#([^\s}]+)\}?$/.exec(part)?.[1];
    const [, name, value = ''] = /^([\w-]+)=(.*)$/.exec(part) ?? [];
    if (lines !== undefined) {
      const [word] = /none|hide/.exec(lines) ?? [];
      if (word)
        unsupported(compilation, line, `"${word}" shows all the lines.`, 'Put the fence in <v-click>.');
      set('highlight', lines.replace(/none|hide/g, 'all'));
    } else if (id) set('id', id);
    else if (name) {
      const text = `value: ${value.replace(/^\{(.*)\}$/, '$1')}`;
      set(name, parseSettings({ text, line }).settings.get('value')?.value ?? value);
    } else if (part.startsWith('{')) {
      // Slidev's options are JavaScript, which needs no space after a colon.
      const text = part.replace(/([{,]\s*\w+):/g, '$1: ');
      for (const [key, one] of readSettings(compilation, { text, line }, 'What follows the language'))
        set(key, one.value ?? true);
    } else set(part, true);
  }
  return { language: language.toLowerCase(), options };
}

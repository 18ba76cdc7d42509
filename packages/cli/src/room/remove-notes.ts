import type { Diagnostic } from '@scenewright/compiler';
import { decodeHTML } from 'entities';
import { parseSync, Visitor, type ESTree, type Plugin } from 'vite';
import { fileOfModule } from '../document/document-plugin.ts';
import type { Library } from '../story/libraries.ts';
import { isUsersFile } from '../story/source-reader.ts';

/** A shorter piece of a note, such as one word in bold, may well be in the story for another reason. */
const MIN_TELLING_LENGTH = 16;

const isNotes = (property: ESTree.ObjectPropertyKind): property is ESTree.ObjectProperty =>
  property.type === 'Property' &&
  property.kind === 'init' &&
  !property.computed &&
  ('name' in property.key ? property.key.name : 'value' in property.key && property.key.value) === 'notes';

interface Range {
  readonly start: number;
  readonly end: number;
}

/** Finds the `notes` props of slides, and any other property called `notes` that holds a text of theirs. */
function findNotes(code: string, texts: ReadonlySet<string>): Range[] {
  const { program, module } = parseSync('compiled.js', code);
  const slideNames = module.staticImports
    .filter(({ moduleRequest }) => moduleRequest.value === '@scenewright/slides')
    .flatMap(({ entries }) => entries.map(({ localName }) => localName.value));
  const found = new Set<Range>();
  const open: Range[] = [];
  function onText(text: unknown): void {
    if (open.length > 0 && typeof text === 'string' && text.trim() && texts.has(text))
      found.add(open.at(-1)!);
  }
  new Visitor({
    CallExpression({ arguments: [type, props] }) {
      if (type?.type === 'Identifier' && slideNames.includes(type.name) && props?.type === 'ObjectExpression')
        for (const property of props.properties.filter(isNotes)) found.add(property);
    },
    Property: (node) => void (isNotes(node as ESTree.ObjectProperty) && open.push(node)),
    'Property:exit': (node) => void (open.at(-1) === node && open.pop()),
    Literal: ({ value }) => onText(value),
    TemplateElement: ({ value }) => onText(value.cooked),
  }).visit(program);
  return [...found].sort((a, b) => a.start - b.start);
}

function withoutNotes(code: string, texts: ReadonlySet<string>): string {
  let [result, from] = ['', 0];
  for (const { start, end } of findNotes(code, texts)) {
    if (start < from) continue;
    result += `${code.slice(from, start)}notes: undefined`;
    from = end;
  }
  return result + code.slice(from);
}

/** The longest part of a text that is written alike in every kind of string literal. */
const plainPartOf = (text: string): string =>
  text
    .split(/["'`\\$<\p{C}\p{Zl}\p{Zp}\u00a0]/u)
    .map((part) => part.trim())
    .reduce((longest, part) => (part.length > longest.length ? part : longest));

export interface NotesRemover {
  readonly plugin: Plugin;
  /** After the build: an error for each file whose notes are still in it. What `html` shows anyway is no secret. */
  leaks(html: string): Diagnostic[];
}

/** Takes the speaker's notes out of the user's modules. `texts` are what the notes say. */
export function removeNotes(texts: readonly string[], libraries: readonly Library[]): NotesRemover {
  const known = new Set(texts);
  const shipped = new Map<string, string>();
  const plugin: Plugin = {
    name: 'scenewright:remove-notes',
    enforce: 'post',
    transform: {
      filter: { id: { exclude: /\.css($|\?)/ }, code: 'notes' },
      handler: (code, id) =>
        isUsersFile(fileOfModule(id), libraries) ? { code: withoutNotes(code, known), map: null } : null,
    },
    renderChunk(_, { modules }) {
      for (const [id, { code }] of Object.entries(modules)) {
        const file = fileOfModule(id.replace(/\?.*/, ''));
        if (code && isUsersFile(file, libraries)) shipped.set(file, (shipped.get(file) ?? '') + code);
      }
    },
  };

  function leaks(html: string): Diagnostic[] {
    const shown = decodeHTML(html);
    const secrets = texts
      .map(plainPartOf)
      .filter((part) => part.length >= MIN_TELLING_LENGTH && !shown.includes(part));
    return [...shipped].flatMap(([file, code]) => {
      const leaked = secrets.find((part) => code.includes(part));
      if (leaked === undefined) return [];
      return {
        code: 'notes-exposed',
        severity: 'error',
        message: `The note "${leaked.slice(0, 60)}" cannot be taken out of the audience’s page.`,
        fix: 'Write it in the slide’s notes prop, or in a property that is called notes.',
        source: { file, line: 1, column: 1 },
      };
    });
  }

  return { plugin, leaks };
}

import { common, createLowlight } from 'lowlight';

type Lowlight = ReturnType<typeof createLowlight>;
type Tree = ReturnType<Lowlight['highlight']>['children'];

/** A run of code, and the highlighter's classes for it. */
export interface Token {
  readonly text: string;
  readonly className: string | undefined;
}

/** Splits code into lines of tokens. */
export type Tokenize = (code: string) => Token[][];

function linesOf(tree: Tree): Token[][] {
  const lines: Token[][] = [[]];

  function read(nodes: Tree, className: string | undefined): void {
    for (const node of nodes) {
      if (node.type === 'element') read(node.children, (node.properties.className as string[]).join(' '));
      if (node.type !== 'text') continue;
      node.value.split('\n').forEach((text, order) => {
        if (order > 0) lines.push([]);
        if (text !== '') lines.at(-1)!.push({ text, className });
      });
    }
  }

  read(tree, undefined);
  return lines;
}

const lowlight = createLowlight(common);

/** The tokenizer of a language or, if there is no such language, the names of all that there are. */
export async function tokenizerFor(language: string): Promise<Tokenize | string[]> {
  if (!lowlight.registered(language)) lowlight.register((await import('./rare-languages.ts')).all);
  if (!lowlight.registered(language)) return lowlight.listLanguages();
  return (code) => linesOf(lowlight.highlight(language, code).children);
}

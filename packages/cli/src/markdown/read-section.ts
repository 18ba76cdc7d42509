import type { Program } from 'estree-jsx';
import type { Element } from 'hast';
import { unsupported, type Compilation } from './compilation.ts';
import { imageOptions } from './images.ts';
import { isTag, lineOf, textOf, withoutBlanks, type Content } from './jsx-nodes.ts';
import { parseMarkdown } from './parse-markdown.ts';
import type { Passage, Section } from './split-sections.ts';

export interface ParsedSlot {
  readonly name: string;
  /** Of its marker. */
  readonly line: number;
  readonly nodes: Content[];
}

export interface Style extends Passage {
  /** It holds in every section. */
  readonly isGlobal: boolean;
}

/** A section's content, apart from what is written among it and shows elsewhere. */
export interface ParsedSection {
  readonly slots: readonly ParsedSlot[];
  readonly styles: readonly Style[];
  /** Marp's `![bg](…)`. */
  readonly backgrounds: readonly Element[];
  /** A comment in MDX's own syntax, with nothing after it. */
  readonly closingComment: Passage | undefined;
}

export function parseSection(compilation: Compilation, section: Section): ParsedSection {
  const styles: Style[] = [];
  const backgrounds: Element[] = [];

  function isContent(node: Content): boolean {
    if ((node.type as string) === 'mdxjsEsm') {
      compilation.statements.push(
        ...((node.data as { estree: Program }).estree.body as Compilation['statements']),
      );
      return false;
    }
    if (node.type !== 'element') return true;
    if (node.tagName === 'style') {
      const isGlobal = compilation.isMarp ? !node.properties.scoped : 'global' in node.properties;
      styles.push({ text: textOf(node.children), line: lineOf(node), isGlobal });
      return false;
    }
    if (node.tagName === 'img' && !compilation.isArticle && imageOptions(compilation, node).isBackground) {
      backgrounds.push(node);
      return false;
    }
    node.children = node.children.filter(isContent);
    return !isTag(node, /^p$/) || withoutBlanks(node.children).length > 0;
  }

  const slots = section.slots.map((slot) => ({
    name: slot.name,
    line: slot.line - 1,
    nodes: withoutBlanks(parseMarkdown(compilation, slot).filter(isContent)),
  }));
  const last = slots.at(-1)!.nodes.at(-1);
  const text = last?.type === 'mdxFlowExpression' ? /^\s*\/\*(.*)\*\/\s*$/s.exec(last.value)?.[1] : undefined;
  if (text !== undefined) slots.at(-1)!.nodes.pop();
  return {
    slots,
    styles,
    backgrounds,
    closingComment: text === undefined ? text : { text, line: lineOf(last!) },
  };
}

/** Adds styles to the file's. Returns the class that the section needs for its own, if it has any. */
export function addStyles(compilation: Compilation, styles: readonly Style[]): string | undefined {
  const className = `sw-styled-${compilation.styles.length}`;
  for (const { text, line, isGlobal } of styles) {
    const [foreign] = /@apply|--uno|(?<![\w.#-])section(?=[^;{}]*\{)|\.slidev-[\w-]+/.exec(text) ?? [];
    if (foreign) {
      const within = text.slice(0, text.indexOf(foreign)).split('\n').length - 1;
      const fix = 'Write plain CSS. A slide is .sw-slide, and its colours come from the theme.';
      unsupported(compilation, line + within, `"${foreign}" has no effect in a style here.`, fix);
    }
    compilation.styles.push(isGlobal ? text : `.${className}{${text}}`);
  }
  return styles.some(({ isGlobal }) => !isGlobal) ? className : undefined;
}

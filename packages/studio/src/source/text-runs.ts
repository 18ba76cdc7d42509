import { decodeHTMLStrict } from 'entities/decode';
import type { ESTree } from 'vite';
import type { Draft } from './draft.ts';
import { EditError } from './edit.ts';
import { printLiteral, printText, readLiteral } from './literals.ts';

interface TextRun {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** It is a string in braces. */
  readonly quoted: boolean;
}

/** The words that are written under an element, at any depth, without the white space round them. */
export function textRuns({ children }: ESTree.JSXElement | ESTree.JSXFragment): TextRun[] {
  return children.flatMap((child): TextRun[] => {
    if (child.type === 'JSXElement' || child.type === 'JSXFragment') return textRuns(child);
    if (child.type === 'JSXText') {
      const words = child.value.trim();
      const start = child.start + child.value.indexOf(words);
      const text = decodeHTMLStrict(words.replace(/\s*[\r\n]\s*/g, ' '));
      return words ? [{ start, end: start + words.length, text, quoted: false }] : [];
    }
    const { start, end } = child.expression;
    const text = child.type === 'JSXExpressionContainer' ? readLiteral(child.expression) : undefined;
    // `{' '}` is a formatter's way to keep a space.
    return typeof text === 'string' && text !== ' ' ? [{ start, end, text, quoted: true }] : [];
  });
}

export function setText({ code, quote }: Draft, node: ESTree.JSXElement, index: number, text: string): void {
  const run = textRuns(node)[index];
  if (!run) throw new EditError(`This element has no run of text number ${index}.`);
  if (run.text !== text)
    code.update(run.start, run.end, (run.quoted ? printLiteral : printText)(text, quote));
}

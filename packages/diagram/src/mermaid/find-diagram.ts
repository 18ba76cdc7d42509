import { describeError } from '@scenewright/core';
import { kindOf } from './kinds.ts';
import { notCarried, type Report } from './mermaid-diagram.ts';
import { readMapping } from './read-mapping.ts';

const FENCE = /^\s*(`{3,}|~{3,}|:{3})\s*\{?\.?([\w-]*)/;

interface Block {
  readonly start: number;
  readonly end: number;
}

/** The lines inside each Markdown fence that holds Mermaid. */
function fencedBlocks(lines: readonly string[]): Block[] {
  const blocks: Block[] = [];
  for (let index = 0; index < lines.length; index++) {
    const [, fence, language] = FENCE.exec(lines[index]!) ?? [];
    if (!fence) continue;
    const start = index + 1;
    for (index = start; index < lines.length && !lines[index]!.trim().startsWith(fence);) index++;
    const isMermaid = language
      ? /^(mermaid|mmd)/i.test(language)
      : holdsDiagram(lines, { start, end: index });
    if (isMermaid) blocks.push({ start, end: index });
  }
  return blocks;
}

const holdsDiagram = (lines: readonly string[], { start, end }: Block): boolean =>
  lines.slice(start, end).some((line) => kindOf(/^\s*([^\s;]*)/.exec(line)![1]!));

function chooseBlock(lines: readonly string[], report: Report): Block {
  const blocks = fencedBlocks(lines);
  const chosen = blocks.find((block) => holdsDiagram(lines, block)) ?? blocks[0];
  for (const { start } of blocks.filter((block) => block !== chosen)) {
    report(
      start,
      notCarried('Another diagram in the same file', 'Put it in a file of its own, and import that.'),
    );
  }
  return chosen ?? { start: 0, end: lines.length };
}

function readTitle(yaml: string, line: number, report: Report): string | undefined {
  try {
    const { title, ...others } = readMapping(yaml);
    for (const name of Object.keys(others)) {
      const offset = yaml.split('\n').findIndex((text) => text.trimStart().startsWith(name));
      report(
        line + offset,
        notCarried(`The front matter's "${name}"`, 'Give the Diagram a theme or a layout.'),
      );
    }
    return typeof title === 'string' ? title : undefined;
  } catch (error) {
    const [reason] = describeError(error).split('\n');
    report(line, notCarried(`Front matter that is not YAML (${reason})`, 'Correct it, or remove it.'));
    return undefined;
  }
}

/** Finds the diagram in a file. Whatever surrounds it becomes blank lines, so that line numbers stay true. */
export function findDiagram(file: string, report: Report): { text: string; title: string | undefined } {
  const lines = file.split('\n');
  const block = chooseBlock(lines, report);
  let { start } = block;
  let title: string | undefined;

  const opening = lines.findIndex((line, index) => index >= start && !/^\s*(%%(?!\{).*)?$/.test(line));
  const closing = lines.findIndex((line, index) => index > opening && line.trim() === '---');
  if (lines[opening]?.trim() === '---' && closing > 0 && closing < block.end) {
    title = readTitle(lines.slice(opening + 1, closing).join('\n'), opening + 2, report);
    start = closing + 1;
  }

  const text = lines
    .slice(0, block.end)
    .map((line, index) => (index < start ? '' : line))
    .join('\n')
    .replace(/%%\{[^]*?\}%%/g, (directive, at: number, whole: string) => {
      const line = whole.slice(0, at).split('\n').length;
      report(line, notCarried('A %%{ }%% directive', 'Give the Diagram a theme or a layout.'));
      return directive.replace(/.+/g, '');
    })
    .replace(/^[^\S\n]*%%.*/gm, '');
  return { text, title };
}

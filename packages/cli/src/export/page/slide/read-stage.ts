import type { Cell, PageItem, Paragraph, TableItem, TextItem } from '../../pptx/slide-model.ts';
import { altTextOf } from './alt-text.ts';
import { bordersOf, boxOf, colorOf, hasEffects, paintOf, pixelsOf, scaleOf, SIDES } from './read-paint.ts';
import { bulletOf, linkOf, readParagraph, splitLines } from './read-paragraph.ts';
import type { Drawing } from './show-alone.ts';

const DRAWN = 'img,svg,canvas,video,iframe,object,embed,math,input,select,textarea,progress,meter';
/** For screen readers or for the pointer, or else in the slide's background. */
const UNSHOWN = '.sw-unseen,.sw-figure,.sw-transcript,.sw-background';
/** What is edited as one text, however many paragraphs it has. */
const TEXT_ROOTS = 'ul,ol,pre';

interface Reading {
  /** The alt text of the stage's canvas. */
  readonly canvasText: string;
  readonly items: PageItem[];
  readonly drawings: Drawing[];
  /** The text that a list or a block of code has begun, and the drawing of what adorns it. */
  readonly texts: Map<Element, TextItem>;
  readonly ornaments: Map<Element, Drawing>;
  readonly bulleted: Set<Element>;
}

const isVisible = (element: Element): boolean => getComputedStyle(element).visibility === 'visible';

function addDrawing({ items, drawings, canvasText }: Reading, element: Element, isWhole: boolean): Drawing {
  const drawing = { elements: [element], isWhole };
  const alt = isWhole ? altTextOf(element, canvasText) : '';
  items.push({ kind: 'drawing', index: drawings.push(drawing) - 1, alt, link: linkOf(element) });
  return drawing;
}

function rootOf(element: Element): Element | undefined {
  const root = element.closest(TEXT_ROOTS);
  return root ? (rootOf(root.parentElement!) ?? root) : undefined;
}

function addPaint(reading: Reading, element: Element, style: CSSStyleDeclaration): void {
  const paint = paintOf(element, style);
  if (paint !== 'ornate') return void (paint && reading.items.push(paint));
  const root = rootOf(element) ?? element.closest('table') ?? element;
  const begun = reading.ornaments.get(root);
  if (begun) begun.elements.push(element);
  else reading.ornaments.set(root, addDrawing(reading, element, false));
}

function addParagraph(reading: Reading, read: Paragraph | undefined, block: Element, isApart: boolean): void {
  const root = isApart ? undefined : rootOf(block);
  if (!read || (root?.localName !== 'pre' && read.runs.every(({ text }) => !text.trim()))) return;
  const item = block.closest('li');
  const paragraph = item && !reading.bulleted.has(item) ? { ...read, bullet: bulletOf(item) } : read;
  if (item) reading.bulleted.add(item);
  const begun = root && reading.texts.get(root);
  const above = begun?.paragraphs.at(-1)?.box;
  const follows = above && paragraph.box.top > above.top + above.height - paragraph.lineHeight / 2;
  const isHeading = block.closest('h1,h2') !== null;
  const text: TextItem = begun && follows ? begun : { kind: 'text', paragraphs: [], isHeading };
  text.paragraphs.push(paragraph);
  // It goes in front of whatever its later paragraphs have painted.
  if (text === begun) reading.items.splice(reading.items.indexOf(text), 1);
  reading.items.push(text);
  if (root) reading.texts.set(root, text);
}

/** A table that is a plain grid of text. Any other is read as the boxes that it is made of. */
function readTable(table: HTMLTableElement): TableItem | undefined {
  const grid = Array.from(table.rows, (row) => [...row.cells]);
  const [first] = grid;
  if (!first || table.caption || grid.some((cells) => cells.length !== first.length)) return undefined;
  if (table.querySelector(`${DRAWN},table,[rowspan],[colspan]`)) return undefined;
  function readCell(cell: HTMLTableCellElement): Cell {
    const style = getComputedStyle(cell);
    const inside = newReading('');
    readContent(inside, cell);
    const fills = [cell, cell.parentElement!].map((one) => colorOf(getComputedStyle(one).backgroundColor));
    return {
      paragraphs: inside.items.flatMap((item) => (item.kind === 'text' ? item.paragraphs : [])),
      fill: fills.find(({ alpha }) => alpha > 0) ?? fills[0]!,
      padding: SIDES.map((side) => pixelsOf(style.getPropertyValue(`padding-${side}`)) * scaleOf(cell)),
      borders: bordersOf(style),
      verticalAlign: style.verticalAlign,
    };
  }
  return {
    kind: 'table',
    box: boxOf(table),
    hasHeader: table.tHead !== null,
    columnWidths: first.map((cell) => boxOf(cell).width),
    rows: grid.map((cells) => ({ height: boxOf(cells[0]!).height, cells: cells.map(readCell) })),
  };
}

const zIndexOf = (node: Node): number =>
  node instanceof Element ? pixelsOf(getComputedStyle(node).zIndex) : 0;

/** Reads what is in a block: its lines of text, and the blocks between them. */
function readContent(reading: Reading, block: Element): void {
  /** The text since the last block, in the stretches that pictures in its lines leave. */
  let stretches: Range[][] = [[]];

  function endParagraph(): void {
    // A slide's text cannot flow round a formula or an icon, so each piece is set where it stands.
    const isApart = stretches.length > 1;
    const fills = !isApart && !/flex|grid/.test(getComputedStyle(block).display);
    for (const ranges of isApart ? stretches.flatMap(splitLines) : stretches)
      if (ranges.length > 0) addParagraph(reading, readParagraph(ranges, block, fills), block, isApart);
    stretches = [[]];
  }

  function read(node: Node): void {
    if (node instanceof Text || node instanceof HTMLBRElement) {
      const range = new Range();
      if (node instanceof Text) range.selectNodeContents(node);
      else range.selectNode(node);
      if (isVisible(node.parentElement!)) stretches.at(-1)!.push(range);
      return;
    }
    if (!(node instanceof Element) || node.matches(UNSHOWN)) return;
    const style = getComputedStyle(node);
    if (style.display === 'none' || style.opacity === '0' || style.contentVisibility === 'hidden') return;
    const isInline = /^(inline|contents|math|ruby)/.test(style.display);
    if (!isInline) endParagraph();
    if (node.matches(DRAWN) || hasEffects(style)) {
      if (isInline) stretches.push([]);
      if (isVisible(node)) addDrawing(reading, node, true);
    } else if (isInline) {
      node.childNodes.forEach(read);
    } else {
      if (isVisible(node)) addPaint(reading, node, style);
      const table = node instanceof HTMLTableElement && isVisible(node) && readTable(node);
      if (table) reading.items.push(table);
      else readContent(reading, node);
    }
  }

  [...block.childNodes].sort((a, b) => zIndexOf(a) - zIndexOf(b)).forEach(read);
  endParagraph();
}

const newReading = (canvasText: string): Reading => ({
  canvasText,
  items: [],
  drawings: [],
  texts: new Map(),
  ornaments: new Map(),
  bulleted: new Set(),
});

/** What a stage shows in front of its background, from back to front. */
export function readStage(stage: Element, canvasText: string): Pick<Reading, 'items' | 'drawings'> {
  const reading = newReading(canvasText);
  readContent(reading, stage);
  return reading;
}

import { between, fontSizeOf, type MorphLayer, type Traveller } from './morph-layer.ts';

const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'].map((at) => `border-${at}-radius`);
const PADDINGS = ['top', 'right', 'bottom', 'left'].map((side) => `padding-${side}`);
const PICTURES = 'img,svg,video,canvas,iframe';

/** Whether all that is seen of an element is its words, whose box may be much wider than they are. */
function isBareText(element: Traveller): boolean {
  const { backgroundColor, backgroundImage, borderStyle, borderWidth, boxShadow } = getComputedStyle(element);
  const isPainted =
    backgroundColor !== 'rgba(0, 0, 0, 0)' ||
    backgroundImage !== 'none' ||
    boxShadow !== 'none' ||
    (borderStyle !== 'none' && borderWidth !== '0px');
  const hasPicture = element.matches(PICTURES) || element.querySelector(PICTURES) !== null;
  return !isPainted && !hasPicture && element.textContent.trim() !== '';
}

function wordsOf(element: Element): DOMRect {
  const range = new Range();
  range.selectNodeContents(element);
  return range.getBoundingClientRect();
}

/** An element's own box, about the middle of where it is seen: one that is turned or scaled has other bounds. */
function boxOf(element: Traveller, layer: MorphLayer): DOMRect {
  const seen = layer.locate(element.getBoundingClientRect());
  const { transform, rotate, scale } = getComputedStyle(element);
  if (!(element instanceof HTMLElement) || [transform, rotate, scale].every((value) => value === 'none'))
    return seen;
  const { offsetWidth: width, offsetHeight: height } = element;
  return new DOMRect(seen.x + (seen.width - width) / 2, seen.y + (seen.height - height) / 2, width, height);
}

/** A copy of the original's size, at the layer's top left. */
function addLooseCopy(original: Traveller, layer: MorphLayer, group: HTMLElement, weight: string): Traveller {
  const { width, height } = boxOf(original, layer);
  const { fontSize, opacity, display } = getComputedStyle(original);
  const copy = layer.addCopy(original, group);
  copy.toggleAttribute('data-sw-copy', true);
  Object.assign(copy.style, {
    fontSize,
    // With a little to spare, or rounding could wrap its last word.
    width: `${width + 0.1}px`,
    height: `${height}px`,
    inset: '0 auto auto 0',
    opacity: `calc(${opacity} * ${weight})`,
  });
  if (display === 'inline') copy.style.lineHeight = 'normal';
  return copy;
}

/** Words keep their lines, and grow or shrink with their type. */
function moveWords(copy: Traveller, own: Traveller, [from, to]: Twins, layer: MorphLayer): void {
  const [start, end, at] = [from, to, copy].map((element) => layer.locate(wordsOf(element))) as [
    DOMRect,
    DOMRect,
    DOMRect,
  ];
  const [before, after, size] = [fontSizeOf(from), fontSizeOf(to), fontSizeOf(own)];
  const down = between(String(before / size), String(after / size));
  // The same line in another weight or spacing is stretched to match, or its letters would be seen double.
  const isSameLine =
    from.textContent === to.textContent && start.height < 2 * before && end.height < 2 * after;
  const across = isSameLine ? between(String(start.width / at.width), String(end.width / at.width)) : down;
  Object.assign(copy.style, {
    transformOrigin: `${at.x}px ${at.y}px`,
    left: between(start.x - at.x, end.x - at.x),
    top: between(start.y - at.y, end.y - at.y),
    scale: `${across} ${down}`,
  });
}

/** A box changes its size, so that neither its corners nor its content are stretched. */
function moveBox(copy: Traveller, [from, to]: Twins, layer: MorphLayer): void {
  const [start, end, at] = [from, to, copy].map((element) => boxOf(element, layer)) as [
    DOMRect,
    DOMRect,
    DOMRect,
  ];
  Object.assign(copy.style, {
    left: between(start.x - at.x, end.x - at.x),
    top: between(start.y - at.y, end.y - at.y),
    width: between(start.width + 0.1, end.width + 0.1),
    height: between(start.height, end.height),
  });
  const [before, after] = [getComputedStyle(from), getComputedStyle(to)];
  for (const name of ['font-size', ...CORNERS, ...PADDINGS])
    copy.style.setProperty(name, between(before.getPropertyValue(name), after.getPropertyValue(name)));
}

/** An element, and the one that it becomes. */
export type Twins = readonly [from: Traveller, to: Traveller];

/** Has copies of both twins go from the place of one to that of the other, crossfading. Returns their group. */
export function travel(twins: Twins, layer: MorphLayer): HTMLElement {
  const group = layer.addGroup();
  const areWords = twins.every(isBareText);
  twins.forEach((own, order) => {
    const copy = addLooseCopy(own, layer, group, order === 0 ? '(1 - var(--sw-fade))' : 'var(--sw-fade)');
    if (areWords) moveWords(copy, own, twins, layer);
    else moveBox(copy, twins, layer);
  });
  return group;
}

import type { Engine } from '@scenewright/core/tooling';

const HEIGHT = 180;
/** Enough for any scene that can be read at a thumbnail's size. */
const MAX_WORDS = 400;

function paintWords(context: CanvasRenderingContext2D, overlay: Element): void {
  const walker = document.createTreeWalker(overlay, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  let count = 0;
  for (let node = walker.nextNode(); node && count < MAX_WORDS; node = walker.nextNode()) {
    const parent = node.parentElement!;
    if (!isSeen(parent)) continue;
    const { color, fontWeight, fontSize, fontFamily } = getComputedStyle(parent);
    // The overlay may be scaled as a whole.
    const scale = parent.getBoundingClientRect().width / parent.offsetWidth || 1;
    context.font = `${fontWeight} ${parseFloat(fontSize) * scale}px ${fontFamily}`;
    context.fillStyle = color;
    for (const { 0: word, index } of node.nodeValue!.matchAll(/\S+/g)) {
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      const { left, top, width, height } = range.getBoundingClientRect();
      context.fillText(word, left, top + height / 2, width);
      count++;
    }
  }
}

/**
 * A scene at rest as the URL of an image, without its background. Layers keep no history, so they are shown that
 * scene for a moment. The caller shows them the present one again before the browser paints.
 */
export function paintThumbnail(
  engine: Engine,
  sceneIndex: number,
  canvasOf: () => HTMLCanvasElement | undefined,
): string | undefined {
  const { sampled, surface } = engine;
  const layer = surface.node.value;
  const segment = sampled?.timeline.segments[sceneIndex];
  if (!sampled || !segment || !layer) return undefined;
  const { left, top, width, height } = layer.getBoundingClientRect();
  const picture = Object.assign(document.createElement('canvas'), {
    width: Math.max((HEIGHT * width) / height, 1),
    height: HEIGHT,
  });
  const context = picture.getContext('2d', { willReadFrequently: true })!;
  engine.frames.emit({
    timeline: sampled.timeline,
    frame: sampled.timeline.createSampler().sample(segment.start),
  });
  context.scale(HEIGHT / height, HEIGHT / height);
  context.translate(-left, -top);
  context.imageSmoothingQuality = 'high';
  context.textBaseline = 'middle';
  // With `renderer="canvas"` there is no WebGL stage.
  const canvas =
    canvasOf() ?? layer.parentElement?.querySelector<HTMLCanvasElement>(':scope>.sw-canvas>canvas');
  if (canvas) context.drawImage(canvas, left, top, width, height);
  for (const box of layer.querySelectorAll('.sw-box[data-shown]')) paintWords(context, box);
  return picture.toDataURL();
}

/** Safari has `checkVisibility` only from version 17.4. */
function isSeen(element: Element): boolean {
  if (element.getClientRects().length === 0 || getComputedStyle(element).visibility !== 'visible')
    return false;
  for (let above: Element | null = element; above; above = above.parentElement)
    if (getComputedStyle(above).opacity === '0') return false;
  return true;
}

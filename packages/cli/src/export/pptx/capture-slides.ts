import sharp from 'sharp';
import type { Director } from '../page/director.ts';
import { forEachStill } from '../stills.ts';
import type { StoryTab } from '../story-tab.ts';
import type { DrawingItem, PictureItem, Slide, SlideItem } from './slide-model.ts';
import { writePptx } from './write-pptx.ts';

declare const director: Director;

/** A picture with no clear pixel is stored as a JPEG if its PNG is larger than this, as a photograph's is. */
const MAX_PNG_BYTES = 300_000;

/** One colour if it is plain, else a picture. */
async function captureBackground({ page }: StoryTab): Promise<Slide['background']> {
  await page.evaluate(() => director.showAlone('background'));
  const png = await page.screenshot();
  const pixels = await sharp(png).removeAlpha().raw().toBuffer();
  const isPlain = pixels.subarray(3).equals(pixels.subarray(0, -3));
  return isPlain ? { hex: pixels.toString('hex', 0, 3).toUpperCase(), alpha: 1 } : smallerOf(png);
}

async function smallerOf(png: Buffer): Promise<PictureItem['bitmap']> {
  if (png.length <= MAX_PNG_BYTES || !(await sharp(png).stats()).isOpaque)
    return { bytes: png, extension: 'png' };
  const bytes = await sharp(png).jpeg({ quality: 92, chromaSubsampling: '4:4:4' }).toBuffer();
  return { bytes, extension: 'jpeg' };
}

/** The box round the pixels that are not clear. */
function inkedBoxOf(rgba: Buffer, width: number) {
  let [left, right, top, bottom] = [width, -1, -1, -1];
  for (let pixel = 0; pixel * 4 < rgba.length; pixel++) {
    if (rgba[pixel * 4 + 3] === 0) continue;
    left = Math.min(left, pixel % width);
    right = Math.max(right, pixel % width);
    bottom = Math.floor(pixel / width);
    if (top < 0) top = bottom;
  }
  return top < 0 ? undefined : { left, top, width: right - left + 1, height: bottom - top + 1 };
}

/** A picture of one drawing alone, cut to its size. Gives none if nothing of it is seen. */
async function capture({ page, scale }: StoryTab, { index, alt, link }: DrawingItem): Promise<PictureItem[]> {
  await page.evaluate((index) => director.showAlone(index), index);
  const shot = sharp(await page.screenshot({ omitBackground: true })).ensureAlpha();
  const { data, info } = await shot.raw().toBuffer({ resolveWithObject: true });
  const inked = inkedBoxOf(data, info.width);
  if (!inked) return [];
  const bitmap = await smallerOf(await sharp(data, { raw: info }).extract(inked).png().toBuffer());
  const { left, top, width, height } = inked;
  const box = { left: left / scale, top: top / scale, width: width / scale, height: height / scale };
  return [{ kind: 'picture', box, bitmap, alt, link }];
}

/** Reads each still from the live page, as text, tables, panels and pictures, and writes them as a .pptx file. */
export async function capturePptx(tab: StoryTab, steps: boolean): Promise<Uint8Array> {
  const { page, size } = tab;
  const slides: Slide[] = [];
  await forEachStill(tab, { steps, purpose: 'print' }, async ({ scene }) => {
    const { items: found, notes } = await page.evaluate((scene) => director.readSlide(scene), scene);
    const background = await captureBackground(tab);
    const items: SlideItem[] = [];
    for (const item of found) items.push(...(item.kind === 'drawing' ? await capture(tab, item) : [item]));
    await page.evaluate(() => director.showAlone(undefined));
    slides.push({ id: scene.id, title: scene.title, notes, background, items });
  });
  const lang = await page.evaluate(() => document.documentElement.lang);
  return writePptx({ title: await page.title(), lang, size, slides });
}

// Chromium sends a video's frames to the screen apart from the rest of the page, and no event says that one has
// arrived: after a seek, screenshots can go on showing the frame before. So the frame becomes the element's
// background, which is painted with the page, and takes its corners, filters and transforms as the video would.

const ATTRIBUTE = 'data-sw-video';
const OVERRIDDEN = /^(object-position|background-(?!color))/;

const sheets = new WeakMap<HTMLVideoElement, CSSStyleSheet>();
let lastId = 0;

function setRule(video: HTMLVideoElement, declarations: string): void {
  if (!sheets.has(video)) {
    sheets.set(video, new CSSStyleSheet());
    video.setAttribute(ATTRIBUTE, String(++lastId));
    document.adoptedStyleSheets.push(sheets.get(video)!);
  }
  sheets.get(video)!.replaceSync(`[${ATTRIBUTE}="${video.getAttribute(ATTRIBUTE)}"]{${declarations}}`);
  // The author's `transition: all` would ease into the change.
  for (const animation of video.getAnimations())
    if (animation instanceof CSSTransition && OVERRIDDEN.test(animation.transitionProperty))
      animation.cancel();
}

/** The `background-size` that means what the video's `object-fit` does. */
function sizeOf(video: HTMLVideoElement, style: CSSStyleDeclaration): string {
  const width = video.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight);
  const height = video.clientHeight - parseFloat(style.paddingTop) - parseFloat(style.paddingBottom);
  const fits = video.videoWidth <= width && video.videoHeight <= height;
  const sizes = { fill: '100% 100%', none: 'auto', 'scale-down': fits ? 'auto' : 'contain' };
  return sizes[style.objectFit as keyof typeof sizes] ?? style.objectFit;
}

/** Gives a video its own picture and styles back. */
export function clearPaintedFrame(video: HTMLVideoElement): void {
  if (sheets.has(video)) setRule(video, '');
}

/** Shows a copy of a video's current frame in place of its own picture. Any earlier copy must have been cleared. */
export async function paintFrame(video: HTMLVideoElement): Promise<void> {
  const size = { width: video.videoWidth, height: video.videoHeight };
  const canvas = Object.assign(document.createElement('canvas'), size);
  canvas.getContext('2d', { willReadFrequently: true })!.drawImage(video, 0, 0);
  const image = Object.assign(new Image(), { src: canvas.toDataURL() });
  await image.decode();

  const style = getComputedStyle(video);
  const layer = {
    image: `url("${image.src}")`,
    size: sizeOf(video, style),
    position: style.objectPosition,
    repeat: 'no-repeat',
    origin: 'content-box',
    clip: 'content-box',
  };
  const overAuthors = Object.entries(layer).map(
    ([name, value]) =>
      `background-${name}:${value},${style.getPropertyValue(`background-${name}`)}!important;`,
  );
  setRule(video, `${overAuthors.join('')}object-position:-100000px 0!important`);
}

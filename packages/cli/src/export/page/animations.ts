/** When each animation and video was first seen running, in milliseconds of the page's clock. */
const starts = new WeakMap<Animation | HTMLVideoElement, number>();

const LONGEST_PRESENTING_MS = 2000;

const endOf = (animation: Animation): number => Number(animation.effect?.getComputedTiming().endTime ?? 0);

/** Ends every CSS transition and animation. One that never ends is shown at its start. */
export function restAnimations(): void {
  for (const animation of document.getAnimations()) {
    if (animation.playState !== 'running') continue;
    if (Number.isFinite(endOf(animation)) && animation.playbackRate !== 0) {
      animation.finish();
    } else {
      animation.pause();
      animation.currentTime = 0;
    }
  }
}

/** Takes over whatever has begun to run. Gives how long it has run, or `undefined` if it never has. */
function ageOf(player: Animation | HTMLVideoElement, isRunning: boolean): number | undefined {
  if (isRunning) {
    player.pause();
    starts.set(player, performance.now());
  }
  const start = starts.get(player);
  return start === undefined ? undefined : (performance.now() - start) * player.playbackRate;
}

/** Sets every CSS transition and animation to where the page's clock says that it is. */
export function stepAnimations(): void {
  for (const animation of document.getAnimations()) {
    const age = ageOf(animation, animation.playState === 'running');
    if (age === undefined) continue;
    if (age < 0 || age >= endOf(animation)) animation.finish();
    else animation.currentTime = age;
  }
}

/** Resolves when a video presents a picture that is not left over from playing on past its current time. */
async function presentation(video: HTMLVideoElement): Promise<void> {
  const { mediaTime } = await new Promise<VideoFrameCallbackMetadata>((resolve) =>
    video.requestVideoFrameCallback((_, frame) => resolve(frame)),
  );
  if (mediaTime > video.currentTime) await presentation(video);
}

/** Does the same for videos. With `seek`, it waits for their pictures. */
export async function stepVideos(seek: boolean): Promise<void> {
  for (const video of document.querySelectorAll('video')) {
    if (video.error || !video.currentSrc) continue;
    const isRunning = !video.paused || (video.autoplay && !starts.has(video));
    const age = ageOf(video, isRunning);
    if (age === undefined || !seek) continue;
    const happens = (type: string) =>
      new Promise((resolve) => {
        for (const name of [type, 'error']) video.addEventListener(name, resolve, { once: true });
      });
    if (video.readyState < HTMLMediaElement.HAVE_METADATA) await happens('loadedmetadata');
    if (video.error) continue;
    // A little way in, since a time on the border of two frames may show either.
    const time = age / 1000 + 1e-3;
    video.currentTime = video.loop ? time % video.duration : time;
    const presented = presentation(video);
    await happens('seeked');
    // The picture reaches the screen some time after the seek has ended. A video that nobody can see presents none.
    if (video.videoWidth > 0 && video.checkVisibility()) {
      await Promise.race([presented, new Promise((resolve) => setTimeout(resolve, LONGEST_PRESENTING_MS))]);
    }
  }
}

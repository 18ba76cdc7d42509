/** When each animation and video was first seen running, in milliseconds of the page's clock. */
const starts = new WeakMap<Animation | HTMLVideoElement, number>();

export const isTakenOver = (player: Animation | HTMLVideoElement): boolean => starts.has(player);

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
export function ageOf(player: Animation | HTMLVideoElement, isRunning: boolean): number | undefined {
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

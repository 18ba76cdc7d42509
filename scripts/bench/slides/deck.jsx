import { createRef } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Body, BulletList, Slide, SlidePlayer, TitleBodyLayout } from '@scenewright/slides';

const POINTS = 3;
const player = createRef();

/** Shows a deck of `count` slides, at its middle. */
export async function start({ count }) {
  const slides = Array.from({ length: count }, (_, number) => (
    <Slide key={`slide-${number}`}>
      <TitleBodyLayout title={`Slide ${number}`}>
        <Body>A sentence that introduces the points of slide {number}.</Body>
        <BulletList
          animateEntrance
          items={Array.from({ length: POINTS }, (_, point) => `Point ${point} of ${number}`)}
        />
      </TitleBodyLayout>
    </Slide>
  ));
  // Without the address: the player holds back writes to history after a burst, which would flatter later rounds.
  const deck = (
    <SlidePlayer ref={player} transitionDuration={0} hash={false}>
      {slides}
    </SlidePlayer>
  );
  flushSync(() => createRoot(document.querySelector('#root')).render(deck));
  await player.current.ready;
  player.current.goToSlide(count / 2);
  await player.current.drawn();
}

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Presses a key `times` and its opposite as often, each press drawn before the next. */
export async function thereAndBack(times, shiftKey) {
  for (const [key, sign] of [
    ['ArrowRight', 1],
    ['ArrowLeft', -1],
  ]) {
    const position = () => player.current.slideIndex * (POINTS + 1) + player.current.step;
    const expected = position() + sign * times * (shiftKey ? POINTS + 1 : 1);
    for (let press = 0; press < times; press++) {
      dispatchEvent(new KeyboardEvent('keydown', { key, shiftKey }));
      await nextFrame();
    }
    if (position() !== expected) throw new Error(`The deck is at step ${position()}, not ${expected}.`);
  }
  return 2 * times;
}

/** Draws the dissolve to the next slide in `frames` even parts, and back. */
export async function dissolve(frames) {
  const { progress, slideCount, seek } = player.current;
  for (let frame = 0; frame < frames; frame++) {
    seek(progress + (0.6 + (0.4 * (frame + 0.5)) / frames) / slideCount);
    await nextFrame();
  }
  seek(progress);
  await nextFrame();
  return frames + 1;
}

import type { Page } from 'playwright-core';

/** The titles, items and lit lines of code that can be seen in a page's main slide, once nothing is moving. */
export async function seenIn(page: Page, within = 'body'): Promise<string> {
  await page.waitForFunction('window.engine && engine.progress === engine.destination');
  await page.evaluate('engine.drawn()');
  return page.evaluate((within) => {
    // Asking for them starts those that a change of style has made due.
    for (const animation of document.getAnimations())
      if (animation instanceof CSSTransition) animation.finish();
    const stage = document.querySelector(within)!.querySelector('.sw-overlay')!;
    return [...stage.querySelectorAll('h1,h2,li,.sw-body,[data-line=lit]')]
      .filter((node) => node.checkVisibility({ opacityProperty: true, visibilityProperty: true }))
      .map((node) => /\w+/.exec(node.textContent)?.[0])
      .join(' ');
  }, within);
}

/** What `seenIn` gives at each step of the talk in `decks.fixture.tsx`. */
export const TALK = [
  'Start',
  'Points',
  'Points Alpha',
  'Points Alpha Beta',
  'Points Alpha Beta Gamma',
  'Form',
  'const',
  'let',
  'f return',
  'End',
  'End Omega',
];

export async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

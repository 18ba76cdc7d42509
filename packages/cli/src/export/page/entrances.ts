/** Longer than the pause between two letters of a typewriter. */
const QUIET_MS = 120;
const LONGEST_ENTRANCE_MS = 3000;

/** What was still changing at the limit: a ticker or a loop, which later pictures need not wait for. */
const endless = new WeakSet<Node>();

/** Resolves when scripts have stopped changing the boxes that `stage` shows, or have had long enough. */
export async function waitForEntrances(stage: HTMLElement): Promise<void> {
  const boxes = stage.querySelectorAll('.sw-box[data-shown]');
  if (boxes.length === 0) return;
  const start = performance.now();
  const changedAt = new Map<Node, number>();
  let lastChange = start;
  let quietFrames = 0;
  const observer = new MutationObserver((records) => {
    for (const { target } of records) {
      if (endless.has(target)) continue;
      changedAt.set(target, (lastChange = performance.now()));
      quietFrames = 0;
    }
  });
  for (const box of boxes)
    observer.observe(box, { subtree: true, childList: true, characterData: true, attributes: true });

  // Frames as well as time, since on a busy machine one frame may outlast the pause.
  while (quietFrames++ < 3 || performance.now() - lastChange < QUIET_MS) {
    if (performance.now() - start > LONGEST_ENTRANCE_MS) {
      for (const [node, time] of changedAt) if (lastChange - time < QUIET_MS) endless.add(node);
      break;
    }
    await new Promise(requestAnimationFrame);
  }
  observer.disconnect();
}

const CPU = { title: 'CPU up to the next frame', unit: 'ms' };
const ALLOCATION = { title: 'allocation', unit: 'kB' };
const MOUNTING = 'mounting the story';

export const sizes = [10_000];
export const title = (count) =>
  `a change of React state recolours one of ${count.toLocaleString('en')} boxes, 100 to a scene`;

const contenderOf = (name, options) => ({ name, module: 'edit/story.jsx', options });

export default async function (run, count) {
  const edits = [
    contenderOf('state in the scene', { count, stateAtTop: false }),
    contenderOf('state at the top', { count, stateAtTop: true }),
  ];
  await run.inTurns(edits, 1, async (contender) => {
    const { call } = await run.open(contender, { spared: false });
    for (let edit = 0; edit < 2; edit++) await call('assertEditIsDrawn');
    await run.closePages();
  });

  // The baseline is a mount in a page that has its scripts loaded and warm, as they are for an edit.
  const pages = await run.inTurns([contenderOf(MOUNTING, { count }), ...edits], 1, (one) => run.open(one));
  const measuring = (how) => async (own) => {
    if (own.name === MOUNTING) await own.call('unmountStory');
    return own[how](() => own.call(own.name === MOUNTING ? 'mountStory' : 'edit'), 8192);
  };
  await run.measure(CPU, pages, { rounds: 13, warmUps: 3 }, measuring('cpuTime'));
  await run.measure(ALLOCATION, pages, { rounds: 1 }, measuring('allocation'));
  run.sheet.check(CPU, ...edits.map(({ name }) => ({ of: name, to: MOUNTING })));
}

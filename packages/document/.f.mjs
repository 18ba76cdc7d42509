import { catalogOf, loadLibraries, checkDocument, toElements } from './dist/tooling.js';
import { compilePage } from '@scenewright/core/server';
const c = catalogOf(await loadLibraries());
const exports = Object.fromEntries([...c.components, ...c.plugins].map(([n, v]) => [n, v.value]));
console.error = () => {};
console.warn = () => {};
const deck = (n, sp = {}, pp = {}) => [
  { type: 'SlidePlayer', props: pp, children: [{ type: 'Slide', key: 'a', props: sp, children: [n] }] },
];
async function run(label, story) {
  try {
    const k = checkDocument({ scenewright: 1, story }, c);
    const [t] = await compilePage(toElements(k, { exports }), { inferPlugins: true });
    console.log(label, 'ok', t?.diagnostics.map((d) => d.code).join());
    return t;
  } catch (e) {
    console.log(label, 'THROWS', e.message.slice(0, 70));
  }
}
const O = { a: 1 };
await run('H style', deck({ type: 'Heading', props: { style: 'color:red' }, children: ['x'] }));
await run('title obj', deck({ type: 'TitleLayout', props: { title: O } }));
await run('title el', deck({ type: 'TitleLayout', props: { title: { type: 'b', children: ['x'] } } }));
await run('items obj', deck({ type: 'BulletList', props: { items: [O] } }));
await run('items str', deck({ type: 'BulletList', props: { items: 'a' } }));
await run('notes', deck('x', { notes: O }));
await run('slide style', deck('x', { style: 'a:b' }));
await run('footer', deck('x', {}, { footer: O }));
await run('plugins', deck('x', {}, { plugins: [1, {}] }));
await run('plugins2', deck('x', {}, { plugins: 'a' }));
await run('theme', deck('x', {}, { theme: 3 }));
await run('date', deck({ type: 'Quote', props: { attribution: { $date: '2020-01-01' } } }));
await run('nested player', deck({ type: 'Slide' }));
await run('ScrollStage alone', [{ type: 'ScrollStage' }]);
await run(
  'icons',
  deck(
    {
      type: 'Diagram',
      props: { id: 'd' },
      children: [{ type: 'DiagramNode', props: { id: 'n', icon: 'a:b' } }],
    },
    {},
    { plugins: [{ $plugin: 'diagramPlugin', options: { icons: { a: 3 }, diagrams: 4 } }] },
  ),
);
const t = await run(
  'screen',
  deck({
    type: 'Screen',
    props: { id: 's', src: '/a.html', enter: { opacity: 0 }, via: [{ at: 0.5, opacity: 1 }] },
  }),
);
console.log(t.sample(0).get('s')?.props?.sandbox, t.sample(0).get('s')?.sandbox);
process.exit();

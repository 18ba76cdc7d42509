import { describe, expect, it, vi } from 'vitest';
import {
  defineElement,
  definePlugin,
  number,
  type CompileOptions,
  type Expand,
  type Props,
} from '../index.ts';
import { at, box, codesOf, compile, group, plugin, scene, writer } from '../story.fixture.ts';
import { hashJson } from './hash.ts';

/** One scene for each set of props, holding a `Row` inside a group. */
function compileRows(expand: Expand, rows: (Props | undefined)[], options: CompileOptions = {}) {
  const props = { count: number({ default: 1, discrete: true, about: 'How many boxes.' }) };
  const Row = defineElement({ name: 'Row', parents: ['Group'], props, expand });
  const scenes = rows.map((row, index) =>
    scene(
      `s${index}`,
      { transition: 'crossfade' },
      group({ id: 'g' }, ...(row ? [writer(Row)({ id: 'row', ...row })] : []), box({ id: 'after' })),
    ),
  );
  const rowPlugin = definePlugin({ name: 'row', elements: [Row], options: { gap: 3 } });
  return compile(scenes, { plugins: [plugin, rowPlugin], ...options });
}

/** Boxes that share a width of 12. */
const spread: Expand = async (appearances) => {
  await Promise.resolve();
  return appearances.map(({ node, create }) => {
    const count = node.props.count as number;
    return {
      ...node,
      children: Array.from({ length: count }, (_, id) => create(box({ id, x: (12 * id) / count }))!),
    };
  });
};

const keep: Expand = (appearances) => appearances.map(({ node }) => node);

describe('a composite', () => {
  it('turns into keyed children that move, enter and exit', async () => {
    const frame = at(await compileRows(spread, [{ count: 2 }, { count: 3 }]), 0.5);
    expect(frame.get('g/row/1')).toMatchObject({ presence: 1, x: expect.closeTo(5) });
    expect(frame.get('g/row/2')).toMatchObject({ presence: 0.5, x: 8, color: '#ffffff' });
  });

  it('sees all of its scenes at once, with its id and its plugin’s options', async () => {
    const expand = vi.fn(keep);
    await compileRows(expand, [{}, undefined, { count: 2 }, { id: 'other' }]);
    expect(
      expand.mock.calls.map(([appearances, { id, options }]) => [
        id,
        options,
        appearances.map(({ sceneId }) => sceneId),
      ]),
    ).toEqual([
      ['g/row', { gap: 3 }, ['s0', 's2']],
      ['g/other', { gap: 3 }, ['s3']],
    ]);
  });

  it('can leave itself out of one scene, and say why', async () => {
    const timeline = await compileRows(
      ([first, second]) => {
        second!.report({ code: 'empty', message: 'it is empty.', fix: 'Fill it.' });
        return [first!.node, undefined];
      },
      [{}, {}],
    );
    expect(timeline.diagnostics).toMatchObject([{ code: 'empty', sceneId: 's1', elementId: 'g/row' }]);
    expect(at(timeline, 0).ids()).toEqual(['g', 'g/row', 'g/after']);
    expect(at(timeline, 0, 1).ids()).toEqual(['g', 'g/after']);
  });

  it('has the children that it makes validated', async () => {
    const timeline = await compileRows(([only]) => [only!.create(box({ id: 'made', x: NaN }))], [{}]);
    expect(timeline.diagnostics).toMatchObject([{ code: 'invalid-prop', elementId: 'g/row/made' }]);
  });

  it.each([() => Promise.reject(new Error('boom')), () => undefined as never])(
    'is left out if it fails (%#)',
    async (expand) => {
      const timeline = await compileRows(expand, [{}]);
      expect(codesOf(timeline)).toEqual(['element-threw']);
      expect(at(timeline, 0).ids()).toEqual(['g', 'g/after']);
    },
  );

  it('makes the timeline depend on the orientation only if it asks', async () => {
    expect([...(await compileRows(keep, [{}])).reads]).toEqual([]);
    expect([...(await compileRows((_, { isPortrait }) => (isPortrait() ? [] : []), [{}])).reads]).toEqual([
      'portrait',
    ]);
  });

  it('reads files through the load option', async () => {
    const load = vi.fn(() => Promise.resolve(new ArrayBuffer(2)));
    const expand: Expand = async ([only], context) => [
      only!.create(box({ id: 'it', x: (await context.load('/rows.csv')).byteLength })),
    ];
    expect(at(await compileRows(expand, [{}], { load }), 0).get('g/it')?.x).toBe(2);
    expect(load).toHaveBeenCalledWith('/rows.csv');
  });
});

describe('the cache', () => {
  const caching =
    (compute: (count: unknown) => unknown): Expand =>
    (appearances, { cached }) =>
      Promise.all(
        appearances.map(async ({ node, create }) => {
          const x = await cached(node.props, () => compute(node.props.count));
          return create(box({ id: 'it', x }));
        }),
      );

  it('computes once for each input, even when asked twice at once', async () => {
    const compute = vi.fn((count: unknown) => Promise.resolve(count));
    await compileRows(caching(compute), [{ count: 2 }, { count: 2 }, { count: 5 }]);
    expect(compute.mock.calls).toEqual([[2], [5]]);
  });

  it('serves a later compilation, after a trip through JSON', async () => {
    const first = new Map<string, unknown>();
    await compileRows(
      caching(() => 7),
      [{}],
      { cache: first },
    );
    const cache = new Map(JSON.parse(JSON.stringify([...first])) as [string, unknown][]);
    expect(
      at(
        await compileRows(
          caching(() => 8),
          [{}],
          { cache },
        ),
        0,
      ).get('g/it')?.x,
    ).toBe(7);
  });

  it('does not keep a failure', async () => {
    const cache = new Map<string, unknown>();
    await compileRows(
      caching(() => Promise.reject(new Error('offline'))),
      [{}],
      { cache },
    );
    expect(
      at(
        await compileRows(
          caching(() => 8),
          [{}],
          { cache },
        ),
        0,
      ).get('g/it')?.x,
    ).toBe(8);
  });

  it('tells near inputs apart', () => {
    const hashes = Array.from({ length: 100_000 }, (_, index) =>
      hashJson({ x: index % 317, y: Math.floor(index / 317) }),
    );
    expect(new Set(hashes).size).toBe(hashes.length);
  });
});

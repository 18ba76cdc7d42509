import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { DiagramNode } from '../index.ts';
import { compileDiagram, pictureAt } from '../pictures.fixture.tsx';
import gcp from './packs/gcp.ts';
import { PACKS } from './pack-index.ts';
import { readIcons } from './read-packs.ts';

const markupOf = (src: string) => Buffer.from(src.split(',')[1]!, 'base64').toString();

it.each(['aws', 'azure', 'gcp', 'k8s', 'tech', 'ui'] as const)(
  'has an image for every short name of %s',
  async (namespace) => {
    const names = Object.keys((await PACKS[namespace]()).shortNames);
    const found = await readIcons(namespace, names);
    expect(
      names.filter((_, at) => !('src' in found[at]! && /^<svg.*<\/svg>$/s.test(markupOf(found[at].src)))),
    ).toEqual([]);
  },
);

it('keeps all 216 of the names that gcp: was released with', () => {
  const names = gcp.flatMap(({ contents }) => contents.split(' ').map((entry) => entry.split(':')[0]));
  expect(
    createHash('sha1')
      .update(names.join('\n') + '\n')
      .digest('hex'),
  ).toBe('e1191ef5b66be7f31e9a8116f282bf3193ea72ed');
});

it('suggests only icons that exist', async () => {
  const show = (names: string[]) =>
    compileDiagram([names.map((icon) => <DiagramNode key={icon} id={icon} icon={icon} />)], {
      icons: { acme: { logo: '/logo.svg' } },
    });
  const wrong = [
    'network:router',
    'data:warehose',
    'kubernetes:pod',
    'aws:redis',
    'postgres',
    'acme:lgo',
    'no:such',
  ];
  const { diagnostics } = await show(wrong);
  const suggested = diagnostics.map(({ fix }) => Array.from(fix.matchAll(/"([^"]+)"/g), ([, name]) => name!));
  expect(suggested.slice(0, -1)).toEqual(
    [
      ['net:router'],
      ['data:warehouse'],
      ['k8s:pod'],
      ['tech:redis', 'azure:redis'],
      ['tech:postgres', 'azure:postgres'],
      ['acme:logo'],
    ].map((names) => expect.arrayContaining(names) as unknown),
  );
  expect((await show([...new Set(suggested.flat())])).diagnostics).toEqual([]);
});

it('finds built-in icons however they are hyphenated, URLs, and icons of your own', async () => {
  const names = [
    'aws:lambda',
    'aws:dynamodb',
    'aws:dynamo-db',
    'ui:bolt',
    '/a.png',
    'acme:logo',
    'files:b',
    'aws:own',
  ];
  const icons = {
    acme: { logo: '<svg/>' },
    files: (name: string) => `/icons/${name}.svg`,
    aws: { own: '/own.svg' },
  };
  const timeline = await compileDiagram(
    [names.map((icon) => <DiagramNode key={icon} id={icon} icon={icon} />)],
    { icons },
  );
  const [lambda, joined, hyphenated, bolt, ...rest] = [...pictureAt(timeline, 0).blocks.values()].map(
    ({ marks }) => marks.find((mark) => mark.type === 'icon')!,
  );
  expect(timeline.diagnostics).toEqual([]);
  expect(markupOf(lambda!.src)).toContain('#ed7100');
  expect(joined!.src).toBe(hyphenated!.src);
  expect([lambda!.tint, bolt!.tint]).toEqual([undefined, 0x6ea8ffff]);
  expect(rest.map(({ src }) => src)).toEqual([
    '/a.png',
    'data:image/svg+xml,%3Csvg%2F%3E',
    '/icons/b.svg',
    '/own.svg',
  ]);
});

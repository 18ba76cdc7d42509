import { expect, it } from 'vitest';
import { DiagramNode } from '../index.ts';
import { compileDiagram, pictureAt } from '../pictures.fixture.tsx';
import { readIcons, type Namespace } from './read-packs.ts';
import { shortNames } from './short-names.ts';

const markupOf = (src: string) => Buffer.from(src.split(',')[1]!, 'base64').toString();

it.each(Object.keys(shortNames) as Namespace[])(
  'has an image for every short name of %s',
  async (namespace) => {
    const names = Object.keys(shortNames[namespace]!);
    const found = await readIcons(namespace, names);
    expect(
      names.filter((_, at) => !('src' in found[at]! && /^<svg.*<\/svg>$/s.test(markupOf(found[at].src)))),
    ).toEqual([]);
  },
);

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

import { highOf, hullOf, lowOf, type Box } from '../box.ts';
import { PADDING, type Block } from '../layout/graph.ts';
import { layOutHeading, transform, type Content } from './content.ts';

const SCALES = [1, 0.85, 0.7, 0.6];

/** What a manually placed block covers, if that is known before layout. */
function boxOf({ at, size, children, title }: Block): Box | undefined {
  if (!children) return at && [...at, ...size];
  const [x, y, width, height] = hullOf(children.map(boxOf).filter((box) => box !== undefined));
  const above = (title?.[1] ?? PADDING) - PADDING;
  return width > 0 ? [x, y - above / 2, width + 2 * PADDING, height + 2 * PADDING + above] : undefined;
}

/**
 * The heading of a group round manually placed blocks. It wraps at their width, since a wider frame would cover
 * its neighbours, and shrinks if it would then stand out of the top of the region.
 */
export function fitHeading(label: string | undefined, hasIcon: boolean, children: readonly Block[]): Content {
  const hull = hullOf(children.map(boxOf).filter((box) => box !== undefined));
  const usual = layOutHeading(label, hasIcon);
  const width = highOf(hull, 0) - lowOf(hull, 0) + 2 * PADDING;
  if (hull[2] === 0 || usual.size[0] <= width) return usual;
  const headings = SCALES.map((scale) =>
    transform(layOutHeading(label, hasIcon, width / scale), scale, [0, 0]),
  );
  const fits = ({ size }: Content) => size[0] <= width && size[1] <= Math.max(lowOf(hull, 1), usual.size[1]);
  return headings.find(fits) ?? headings.at(-1)!;
}

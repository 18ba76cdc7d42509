import { fade, paintOfProp, type Paint, type Theme } from '@scenewright/marks';
import { lerp, overlap, type Box } from '../box.ts';
import type { GroupProps } from '../elements/group.ts';
import type { Route } from '../layout/graph.ts';
import { seenOn, themeGroup } from './apply-theme.ts';
import type { Member } from './read-scene.ts';

/** Where along each piece of a route its ground is looked at. */
const SAMPLES = [0.05, 0.5, 0.95];

/** The colours that a scene's open groups show as, for what lies on them. */
export class GroupFaces {
  readonly #theme: Theme;
  readonly #faces = new Map<string | undefined, Paint>();
  /** The groups that have a colour of their own, or lie in one that has. Outer ones come first. */
  readonly #coloured = new Map<string | undefined, { box: Box; face: Paint }>();

  constructor(theme: Theme) {
    this.#theme = theme;
  }

  /** Fills in a group's colours. Call it for the group round it first. */
  themeGroup({ id, parent, props }: Member & { kind: 'group' }, box: Box): GroupProps {
    if (props.collapsed) return themeGroup(props, this.#theme);
    const behind = this.#faces.get(parent?.id);
    const themed = themeGroup(props, this.#theme, behind);
    const face = seenOn(this.#theme, fade(paintOfProp(themed.color!), themed.fillOpacity!), behind);
    this.#faces.set(id, face);
    if (props.color !== undefined || this.#coloured.has(parent?.id)) this.#coloured.set(id, { box, face });
    return themed;
  }

  /** The colours under a route, or none if it meets no coloured group. */
  under({ points }: Route): Paint[] {
    const groups = [...this.#coloured.values()];
    const found = new Set<Paint | undefined>();
    for (let at = 2; at < points.length && groups.length > 0; at += 2) {
      for (const share of SAMPLES) {
        const [x, y] = [0, 1].map((axis) => lerp(points[at - 2 + axis]!, points[at + axis]!, share));
        found.add(groups.findLast(({ box }) => overlap(box, [x!, y!, 0, 0]))?.face);
      }
    }
    if ([...found].every((face) => face === undefined)) return [];
    return [...found].map((face) => face ?? paintOfProp(this.#theme.background));
  }
}

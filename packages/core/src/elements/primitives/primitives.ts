import { callback, number, text, regionProps, vector2, vector3, type Vector3 } from '@scenewright/compiler';
import { defineBuiltIn } from '../built-in.ts';
import { filmOfMap } from '../film/surface-map.tsx';
import { flatMaterialProps, materialProps, normalizeMaterial } from '../materials/material-props.ts';

/** A click on something drawn in WebGL. */
export interface ElementEvent {
  /** The full id of the element that was hit, which may be under the one that handles it. */
  readonly id: string;
  /** Where it was hit, in world units. */
  readonly point: Vector3;
  readonly nativeEvent: MouseEvent;
}

/** A place in the world, and an opacity. Every primitive starts with these, so they share their slots. */
export const nodeProps = {
  position: vector3({ default: [0, 0, 0], about: 'Its centre, in world units or those of its Group.' }),
  rotation: vector3({
    default: [0, 0, 0],
    unit: 'radians',
    about: 'Turns about x, y and z, in three’s XYZ order.',
  }),
  scale: vector3({ default: 1, uniform: true, about: 'Multiplies its size.' }),
  opacity: number({ default: 1, min: 0, max: 1, about: 'From invisible to solid.' }),
  onClick: callback<(event: ElementEvent) => void>({ about: 'Called when it is clicked or tapped.' }),
  alt: text({ about: 'With `onClick`, its name for the keyboard and screen readers. Default: its id.' }),
};

export const solidProps = { ...nodeProps, ...materialProps };

const bevel = number({
  default: 0.04,
  min: 0,
  max: 0.5,
  about: 'The radius of its edges, as a fraction of its smallest side.',
});

const node = {
  parents: ['Scene', 'Group'],
  view: () => import('./primitives-view.ts'),
  imports: ['./primitives-view.ts'],
};

export const solid = { ...node, normalize: normalizeMaterial, childInProps: filmOfMap };

const REGION = Object.keys(regionProps) as (keyof typeof regionProps)[];

/** A side of a region, with no default: a group that is given none stands in the world. */
const side = (name: keyof typeof regionProps) =>
  number({
    about: `${regionProps[name].about} With a region, it is fitted to it.`,
    ...('wh'.includes(name) && { min: 0 }),
  });

/** Moves, turns, scales and fades its children together. With a region, it is centred there and as large as fits. */
export const Group = defineBuiltIn({
  ...node,
  name: 'Group',
  props: {
    ...nodeProps,
    x: side('x'),
    y: side('y'),
    w: side('w'),
    h: side('h'),
    z: number({ about: 'Moves it towards the camera without leaving its region.' }),
  },
  normalize(props, authored, report) {
    const given = [...REGION, 'z' as const].filter((name) => props[name] !== undefined);
    if (given.length === 0) return props;
    if (authored.position === undefined && given.some((name) => name !== 'z')) {
      const { x = 0, y = 0, w = 1, h = 1, z = 0 } = props;
      return { ...props, x, y, w, h, z };
    }
    const message = `it stands in the world, so its region (${given.join(', ')}) has no effect.`;
    report({
      code: 'unused-prop',
      severity: 'warning',
      message,
      fix: 'Give it a region or a position, not both.',
    });
    return { ...props, x: undefined, y: undefined, w: undefined, h: undefined, z: undefined };
  },
  check({ props, parent, node: { children } }, context) {
    if (props.w === undefined) return;
    const floating = children.find((child) => 'w' in child.props && child.props.position === undefined);
    if (!parent && !floating) return;
    context.report({
      code: 'nested-region',
      severity: 'warning',
      message: parent
        ? 'its region has no effect under another Group.'
        : `its ${floating!.definition.name} has no position, so it cannot be fitted with the rest.`,
      fix: parent ? 'Give the region to the outermost Group.' : 'Give that element a position.',
    });
  },
});

/** A box with softened edges. */
export const Box = defineBuiltIn({
  ...solid,
  name: 'Box',
  props: {
    ...solidProps,
    size: vector3({ default: 1, uniform: true, min: 0, about: 'Width, height and depth.' }),
    bevel,
  },
});

/** A ball. */
export const Sphere = defineBuiltIn({
  ...solid,
  name: 'Sphere',
  props: {
    ...solidProps,
    radius: number({ default: 0.5, min: 0, about: 'From the centre to the surface.' }),
  },
});

/** A solid of twenty equal triangles. */
export const Icosahedron = defineBuiltIn({
  ...solid,
  name: 'Icosahedron',
  props: {
    ...nodeProps,
    ...flatMaterialProps,
    radius: number({ default: 0.5, min: 0, about: 'From the centre to a corner.' }),
  },
});

const roundProps = {
  radius: number({ default: 0.5, min: 0, about: 'The radius of its base.' }),
  height: number({ default: 1, min: 0, about: 'Its length along y.' }),
};

/** A cylinder with softened rims, standing on its local y axis. */
export const Cylinder = defineBuiltIn({
  ...solid,
  name: 'Cylinder',
  props: { ...solidProps, ...roundProps, bevel },
});

/** A cone, pointing up its local y axis. */
export const Cone = defineBuiltIn({ ...solid, name: 'Cone', props: { ...solidProps, ...roundProps } });

/** A ring, lying in its local xy plane. */
export const Torus = defineBuiltIn({
  ...solid,
  name: 'Torus',
  props: {
    ...solidProps,
    radius: number({ default: 1, min: 0, about: 'From the centre to the middle of the tube.' }),
    tube: number({ default: 0.25, min: 0, about: 'The radius of the tube.' }),
  },
});

/** A two-sided rectangle in its local xy plane. */
export const Plane = defineBuiltIn({
  ...solid,
  name: 'Plane',
  props: {
    ...nodeProps,
    ...flatMaterialProps,
    size: vector2({ default: 1, uniform: true, min: 0, about: 'Width and height.' }),
  },
});

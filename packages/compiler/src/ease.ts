import bezier from 'bezier-easing';

/** Maps 0..1 to 0..1, perhaps overshooting on the way. */
export type Ease = (t: number) => number;

type Direction = 'in' | 'out' | 'inout';

const power = (exponent: number) => (): Ease => (t) => t ** exponent;

function bounceOut(t: number): number {
  const x = t * 2.75;
  if (x < 1) return x * x;
  if (x < 2) return (x - 1.5) ** 2 + 0.75;
  return x < 2.5 ? (x - 2.25) ** 2 + 0.9375 : (x - 2.625) ** 2 + 0.984375;
}

function elastic(direction: Direction, amplitude = 1, period = 0): Ease {
  const height = Math.max(amplitude, 1);
  const frequency = (2 * Math.PI * Math.min(amplitude, 1)) / (period || (direction === 'inout' ? 0.45 : 0.3));
  const phase = Math.asin(1 / height);
  return (t) => (t === 0 ? 0 : -height * 2 ** (10 * (t - 1)) * Math.sin((1 - t) * frequency - phase));
}

/** How fast a spring's swing dies away: to a thousandth by the end. */
const SPRING_DECAY = 7;

/** A damped spring that is let go at 0 and has settled at 1. With no `bounce` it does not overshoot. */
function spring(bounce = 0.4): Ease | undefined {
  if (!(bounce >= 0 && bounce < 1)) return undefined;
  const frequency = SPRING_DECAY * Math.sqrt(1 / (1 - bounce) ** 2 - 1) || 1e-6;
  const away = (t: number) =>
    Math.exp(-SPRING_DECAY * t) *
    (Math.cos(frequency * t) + (SPRING_DECAY / frequency) * Math.sin(frequency * t));
  const left = away(1);
  return (t) => 1 - away(t) + left * t * t;
}

function cubicBezier(settings: readonly number[]): Ease | undefined {
  const [x1, y1, x2, y2] = settings as [number, number, number, number];
  const valid = settings.length === 4 && [x1, x2].every((x) => x >= 0 && x <= 1);
  return valid ? bezier(x1, y1, x2, y2) : undefined;
}

/**
 * The "in" form of each of GSAP's eases. GSAP itself is not imported: loading it starts an
 * animation-frame loop, and a story at rest must request none.
 */
const families: Record<string, (direction: Direction, ...settings: number[]) => Ease> = {
  none: power(1),
  linear: power(1),
  power0: power(1),
  power1: power(2),
  power2: power(3),
  power3: power(4),
  power4: power(5),
  quad: power(2),
  cubic: power(3),
  quart: power(4),
  quint: power(5),
  strong: power(5),
  sine: () => (t) => 1 - Math.cos((t * Math.PI) / 2),
  circ: () => (t) => 1 - Math.sqrt(1 - t * t),
  expo: () => (t) => t * 2 ** (10 * (t - 1)) + t ** 6 * (1 - t),
  bounce: () => (t) => 1 - bounceOut(1 - t),
  back:
    (_, overshoot = 1.70158) =>
    (t) =>
      t * t * (t + overshoot * (t - 1)),
  elastic,
};

/** Every ease name that takes no settings. */
export const easeNames: readonly string[] = [
  ...Object.keys(families).flatMap((name) =>
    name === 'none' || name === 'linear' ? [name] : [`${name}.in`, `${name}.out`, `${name}.inOut`],
  ),
  'spring',
];

const GRAMMAR = /^([a-z-]+\d?)(?:\.(?:ease)?(inout|in|out|none))?(?:\(([^)]*)\))?$/;

const parseSetting = (text: string): number => Number(text.replace('true', '1').replace('false', '0'));

/** The ease that a GSAP name such as `"power2.out"`, `"back.in(3)"` or `"steps(4)"`, a spring or a CSS curve stands for. */
export function parseEase(name: string): Ease | undefined {
  const [, family = '', suffix = 'out', list = ''] = GRAMMAR.exec(name.trim().toLowerCase()) ?? [];
  const settings = list.trim() === '' ? [] : list.split(',').map(parseSetting);
  if (!settings.every(Number.isFinite)) return undefined;
  if (family === 'spring') return suffix === 'out' ? spring(...settings) : undefined;
  if (family === 'cubic-bezier') return suffix === 'out' ? cubicBezier(settings) : undefined;
  if (family === 'steps') {
    const [count = 1, immediate] = settings;
    const stepAt: Ease = (t) => (immediate ? Math.floor(t * count) + 1 : Math.floor(t * (count + 1)));
    return count >= 1 ? (t) => Math.min(count, stepAt(t)) / count : undefined;
  }
  if (!Object.hasOwn(families, family)) return undefined;
  const direction = suffix === 'none' ? 'in' : (suffix as Direction);
  const easeIn = families[family]!(direction, ...settings);
  if (direction === 'in') return easeIn;
  if (direction === 'out') return (t) => 1 - easeIn(1 - t);
  return (t) => (t < 0.5 ? easeIn(2 * t) / 2 : 1 - easeIn(2 - 2 * t) / 2);
}

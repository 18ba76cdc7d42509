import fc from 'fast-check';
import { expect, it } from 'vitest';
import { writeSines } from './sines.ts';

it('agrees with Math.sin and Math.cos, and stays on the circle for any finite angle', () => {
  const into = new Float64Array(6);
  for (let angle = -20; angle < 20; angle += 0.003) {
    const angles = Float64Array.of(0, angle, angle * 1e4, -angle);
    writeSines(angles, 1, into);
    const expected = [...angles.subarray(1)].flatMap((one) => [Math.sin(one), Math.cos(one)]);
    expect(Math.max(...expected.map((value, at) => Math.abs(value - into[at]!)))).toBeLessThan(1e-8);
  }
  const onCircle = (angle: number) => {
    writeSines(Float64Array.of(angle, 0, 0), 0, into);
    return Math.abs(Math.hypot(into[0]!, into[1]!) - 1) < 1e-7;
  };
  fc.assert(fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), onCircle), { seed: 1 });
});

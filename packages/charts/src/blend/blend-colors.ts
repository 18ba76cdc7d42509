import { mixPaints, type Paint } from '@scenewright/marks';
import { getOrCreate } from '../get-or-create.ts';

/** Mixes each pair of colours once: charts have few colours and may have very many marks. */
export function colorMixer(mix: number): (from: Paint, to: Paint) => Paint {
  const mixed = new Map<Paint, Map<Paint, Paint>>();
  return (from, to) =>
    from === to
      ? from
      : getOrCreate(
          getOrCreate(mixed, from, () => new Map<Paint, Paint>()),
          to,
          () => mixPaints(from, to, mix),
        );
}

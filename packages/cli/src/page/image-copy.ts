import { findCopies } from '@scenewright/core/tooling';
import { sizeAttributes } from './image-sizes.ts';

/** The props of an `img`, pointed at its compressed copy and its sizes, if the build made them. */
export function withCopy<Props extends object>(props: Props): Props {
  const { src, srcSet, sizes } = props as { src?: unknown; srcSet?: unknown; sizes?: string };
  const copies = typeof src === 'string' && !srcSet && findCopies(src, 'image');
  if (!copies) return props;
  return { ...props, ...(copies.sizes && sizeAttributes(copies.sizes, sizes)), src: copies.full };
}

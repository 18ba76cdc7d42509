import { choice, describeValue, Report, text, useAssetUrl, useHold } from '@scenewright/core';
import { WantsHintsContext } from '@scenewright/core/tooling';
import { use, useEffect, useRef, useState, type ReactNode } from 'react';
import { checkProps } from '../check-props.tsx';
import { useShouldLoad } from '../deck/use-should-load.ts';
import { domProps, type DomProps } from '../dom-props.ts';

export interface ImageProps extends DomProps {
  readonly src: string;
  /** What it shows, for those who cannot see it. Default: none, as for a decoration. */
  readonly alt?: string | undefined;
  readonly caption?: ReactNode;
  /** Whether it is shown whole or cropped to fill its room. Default `"contain"`; in a `FullBleedLayout`, `"cover"`. */
  readonly fit?: 'contain' | 'cover' | undefined;
}

const kinds = {
  src: text({ default: '', required: true, about: 'Its URL.' }),
  alt: text({ default: '', about: 'What it shows.' }),
  fit: choice(['contain', 'cover'], { about: 'Whether it is shown whole or cropped.' }),
};

/** An image that takes the room that its slot's text leaves. It loads when its slide is near. */
export function Image(props: ImageProps): ReactNode {
  const [{ src, alt, fit }, reports] = checkProps('Image', kinds, props, ['caption']);
  const url = useAssetUrl(src);
  // A build compresses the images that it finds in its markup, and the first slide shows its own before any script.
  const isBuilding = use(WantsHintsContext);
  const wanted = (useShouldLoad() || isBuilding) && src !== '';
  const image = useRef<HTMLImageElement>(null);
  const [outcome, setOutcome] = useState<{ url: string; loaded: boolean }>();
  const loaded = outcome?.url === url ? outcome.loaded : undefined;
  useHold(wanted && loaded === undefined);
  useEffect(() => {
    const node = image.current!;
    let isCurrent = true;
    // Decoding also fails for an image that is too large to keep decoded, which still shows.
    const settle = (loaded: boolean) => isCurrent && setOutcome({ url, loaded });
    if (wanted)
      node.decode().then(
        () => settle(true),
        () => settle(node.naturalWidth > 0),
      );
    return () => void (isCurrent = false);
  }, [wanted, url]);
  return (
    <figure data-fit={fit} {...domProps('sw-image', props)}>
      <img
        ref={image}
        src={wanted ? url : undefined}
        alt={alt}
        style={{ objectFit: fit }}
        draggable={false}
      />
      {props.caption && <figcaption>{props.caption}</figcaption>}
      {reports}
      {loaded === false && (
        <Report
          code="asset-failed"
          message={`Image: src=${describeValue(src)} could not be loaded as an image.`}
          fix='Check the URL. A file in public/ is served at the root, as "/name.ext".'
        />
      )}
    </figure>
  );
}

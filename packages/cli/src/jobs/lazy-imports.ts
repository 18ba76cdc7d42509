import { InputController, type ElementSpec, type Plugin, type Timeline } from '@scenewright/core';

/** The specifiers of the `import()` calls in a function, read from its source, since calling it would load three. */
function importsIn(source: unknown): string[] {
  return Array.from(String(source).matchAll(/\bimport\(\s*(['"`])(.+?)\1/g), (match) => match[2]!);
}

/** The decoders that core imports for a panorama, by its extension. */
const DECODERS: Record<string, string> = {
  hdr: 'three/addons/loaders/HDRLoader.js',
  exr: 'three/addons/loaders/EXRLoader.js',
};

/** What the player will import on demand to play a timeline, as the specifiers that it will use. */
export function lazyImportsOf({ definitions, plugins, segments }: Timeline): string[] {
  const views = [
    ...[...definitions].flatMap((definition) => (definition as ElementSpec).view ?? []),
    ...(plugins as Plugin[]).flatMap(({ systems }) => systems ?? []),
  ];
  const assets = segments.flatMap((segment) => segment.assets);
  const loaders = new Set(assets.map(({ loader }) => loader));
  return [
    ...(views.length > 0 ? ['./run-stage.js'] : []),
    ...views.flatMap(importsIn),
    ...(definitions.has(InputController.definition) ? ['./actions/bind-actions.js'] : []),
    ...[...loaders].flatMap((loader) => Object.values(loader).flatMap(importsIn)),
    ...assets.flatMap(
      ({ url }) => DECODERS[/\.(hdr|exr)($|[?#])/i.exec(url)?.[1]?.toLowerCase() ?? ''] ?? [],
    ),
  ];
}

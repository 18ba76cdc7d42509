import { Mesh, MeshDepthMaterial, type Material, type Scene } from 'three';

const combinations = new WeakMap<Material, WeakMap<Material, Material>>();

/** `override`, with the changes that `own` makes to the shader ahead of its own. */
function combine(override: Material, own: Material): Material {
  const byOwn = combinations.get(override) ?? new WeakMap<Material, Material>();
  combinations.set(override, byOwn);
  const known = byOwn.get(own);
  if (known) return known;
  const combined = override.clone();
  combined.allowOverride = false;
  combined.customProgramCacheKey = () => own.customProgramCacheKey() + override.customProgramCacheKey();
  combined.onBeforeCompile = (shader, renderer) => {
    own.onBeforeCompile(shader, renderer);
    override.onBeforeCompile(shader, renderer);
  };
  for (const source of [override, own]) source.addEventListener('dispose', () => combined.dispose());
  byOwn.set(own, combined);
  return combined;
}

/**
 * Runs `render`. The story's shapes are placed by their own shaders, which a scene's `overrideMaterial` would drop. So
 * where that is a depth material, as in drei's `ContactShadows`, each is drawn in a combination of the two.
 */
export function keepPlacesUnderOverride(scene: Scene, render: () => void): void {
  const { overrideMaterial } = scene;
  const undo: (() => void)[] = [];
  if (overrideMaterial instanceof MeshDepthMaterial)
    scene.traverseVisible((object) => {
      if (!(object instanceof Mesh)) return;
      const { material, customDepthMaterial } = object as Mesh;
      if (!customDepthMaterial) return;
      undo.push(() => (object.material = material));
      object.material = combine(overrideMaterial, customDepthMaterial);
    });
  try {
    render();
  } finally {
    for (const step of undo) step();
  }
}

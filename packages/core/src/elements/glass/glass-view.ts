import { describeError } from '@scenewright/compiler';
import type { Material, Mesh, Object3D } from 'three';
import type { View, ViewFactory } from '../../collect/view-contract.ts';

export const isTransmissive = (material: Material): boolean =>
  'transmission' in material && Number(material.transmission) > 0;

const hasGlass = (object: Object3D): boolean =>
  [(object as Partial<Mesh>).material ?? []].flat().some(isTransmissive) || object.children.some(hasGlass);

/** Loads the backdrop that glass shows, once any view has made a glass material. */
export const glassView: ViewFactory = (stage, root) => {
  let backdrop: View | undefined;
  let state: 'unneeded' | 'needed' | 'disposed' = 'unneeded';

  async function load(): Promise<void> {
    const release = stage.hold();
    try {
      const { backdropView } = await import('./backdrop-view.ts');
      if (state === 'disposed') return;
      backdrop = backdropView(stage, root);
      backdrop.prepare?.();
      stage.prime();
      stage.invalidate();
    } catch (error) {
      const message = `Glass cannot show the background: ${describeError(error)}`;
      stage.report({ code: 'view-failed', message, fix: 'Check that every file of the build is served.' });
    } finally {
      release();
    }
  }

  return {
    prepare: () => backdrop?.prepare?.(),
    update: (elements, frame) => backdrop?.update(elements, frame),
    beforeDraw() {
      if (state !== 'unneeded' || !stage.priming || !hasGlass(stage.scene)) return;
      state = 'needed';
      void load();
    },
    dispose() {
      state = 'disposed';
      backdrop?.dispose();
    },
  };
};

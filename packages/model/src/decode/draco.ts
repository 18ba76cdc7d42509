import {
  BufferAttribute,
  BufferGeometry,
  InterleavedBuffer,
  InterleavedBufferAttribute,
  type TypedArray,
} from 'three';
import { startWorker, type CreateWorker, type DecoderWorker } from './decoder-worker.ts';

interface Decoded {
  readonly index: { readonly array: Uint32Array } | null;
  readonly attributes: readonly { name: string; array: TypedArray; itemSize: number; stride: number }[];
}

interface Answer {
  readonly id: number;
  readonly geometry?: Decoded;
  readonly error?: string;
}

/** The two methods that three's glTF loader calls on a Draco loader. */
export interface DracoDecoder extends DecoderWorker {
  preload(): void;
  decodeDracoFile(
    buffer: ArrayBuffer,
    resolve: (geometry: BufferGeometry) => void,
    attributeIDs: unknown,
    attributeTypes: unknown,
    colorSpace: unknown,
    reject: (error: Error) => void,
  ): void;
}

function geometryOf({ index, attributes }: Decoded): BufferGeometry {
  const geometry = new BufferGeometry().setIndex(index && new BufferAttribute(index.array, 1));
  for (const { name, array, itemSize, stride } of attributes) {
    const attribute =
      stride === itemSize
        ? new BufferAttribute(array, itemSize)
        : new InterleavedBufferAttribute(new InterleavedBuffer(array, stride), itemSize, 0);
    geometry.setAttribute(name, attribute);
  }
  return geometry;
}

export async function startDraco(
  signal: AbortSignal | undefined,
  createWorker?: CreateWorker,
): Promise<DracoDecoder> {
  const started = await startWorker(
    'Draco',
    new URL('../../decoders/draco-worker.js', import.meta.url),
    new URL('../../decoders/draco.wasm', import.meta.url),
    signal,
    createWorker,
  );
  const { worker, wasm } = started;
  const waiting: ((answer: Answer) => void)[] = [];
  worker.addEventListener('message', ({ data }: MessageEvent<Answer>) => waiting[data.id]!(data));
  return {
    ...started,
    preload: () => worker.postMessage({ type: 'init', decoderConfig: { wasmBinary: wasm } }, [wasm]),
    decodeDracoFile(buffer, resolve, attributeIDs, attributeTypes, _, reject) {
      const id = waiting.length;
      waiting.push(({ geometry, error }) =>
        geometry ? resolve(geometryOf(geometry)) : reject(new Error(`its Draco data is damaged (${error})`)),
      );
      const taskConfig = { attributeIDs, attributeTypes, useUniqueIDs: true };
      worker.postMessage({ type: 'decode', id, taskConfig, buffer });
    },
  };
}

/** The start of a packed panorama. */
export const SIGNATURE = '#SCENEWRIGHT-PANORAMA\n';

export const isPackedPanorama = (bytes: Uint8Array): boolean =>
  new TextDecoder().decode(bytes.subarray(0, SIGNATURE.length)) === SIGNATURE;

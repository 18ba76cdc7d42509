import type { Compressor } from './compressor.ts';
const compressVideo: Compressor = () => Promise.resolve(undefined);
export default compressVideo;

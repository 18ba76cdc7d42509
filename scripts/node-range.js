/** Vite's range, which every package.json repeats. */
export const NODE_RANGE = '^20.19 || >=22.12';

/** It is needed before anything is installed, so no library can read the range. */
export function isSupportedNode(version) {
  const [major, minor] = version.split('.').map(Number);
  return (major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22;
}

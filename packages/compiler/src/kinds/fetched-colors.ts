// What the compiler fetches. Bundlers warn of a module that is imported both at once and on demand.
export { enableAllColors } from './any-color.ts';

// A module of its own, so that bundlers keep these 150 grammars apart from the common ones.
export { all } from 'lowlight';

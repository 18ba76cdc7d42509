// A module of its own, so that a bundle takes only this function of the library.
export { utcFormat } from 'd3-time-format';

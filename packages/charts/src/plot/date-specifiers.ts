// A module of its own, so that only a page that gives dates a `format` fetches it.
export { utcFormat } from 'd3-time-format';

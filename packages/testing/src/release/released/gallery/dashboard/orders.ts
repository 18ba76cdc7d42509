const PRODUCTS = [
  { product: 'Espresso', price: 18, peak: 0 },
  { product: 'Filter', price: 15, peak: 0.8 },
  { product: 'Cold brew', price: 12, peak: 0.53 },
  { product: 'Grinders', price: 74, peak: 0.93 },
  { product: 'Cups', price: 9, peak: 0.3 },
];
const CHANNELS = ['Web', 'Cafés', 'Wholesale'];
const REGIONS = ['North', 'West', 'South', 'East', 'Abroad'];

let seed = 7;
const random = (): number => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;

/** Earlier items are likelier. */
const pick = <Item>(items: readonly Item[], skew: number): Item =>
  items[Math.floor(random() ** skew * items.length)]!;

/** A year of an imaginary coffee roaster's orders, the same on every run. Each product has its season. */
export const orders = Array.from({ length: 40_000 }, () => {
  const { product, price, peak } = pick(PRODUCTS, 1.7);
  const season = random() < 0.45 ? (peak + 1 + (random() + random() - 1) * 0.22) % 1 : random() ** 0.85;
  return {
    date: new Date(Date.UTC(2024, 0, 1 + Math.floor(season * 364))),
    product,
    channel: pick(CHANNELS, product === 'Cold brew' ? 0.8 : 1.6),
    region: pick(REGIONS, price > 20 ? 0.8 : 1.5),
    revenue: price * Math.ceil(random() * 3),
  };
});

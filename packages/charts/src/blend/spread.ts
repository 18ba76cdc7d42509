/** Moves ascending places as little as it can, to leave `room` from each to the next. */
export function spread(places: readonly number[], room: number): number[] {
  const crowds: { sum: number; count: number }[] = [];
  places.forEach((place, index) => {
    const crowd = { sum: place - index * room, count: 1 };
    for (let last; (last = crowds.at(-1)) && last.sum / last.count > crowd.sum / crowd.count; crowds.pop()) {
      crowd.sum += last.sum;
      crowd.count += last.count;
    }
    crowds.push(crowd);
  });
  return crowds
    .flatMap(({ sum, count }) => Array<number>(count).fill(sum / count))
    .map((place, index) => place + index * room);
}

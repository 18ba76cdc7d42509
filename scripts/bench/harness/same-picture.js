import assert from 'node:assert/strict';

const [COLUMNS, ROWS] = [16, 9];

/** For each cell of a grid over the picture, how many of its pixels are ink. */
function inkByCell(picture, isInk) {
  const cells = new Array(COLUMNS * ROWS).fill(0);
  for (let row = 0; row < picture.height; row++) {
    for (let column = 0; column < picture.width; column++) {
      const [x, y] = [(column + 0.5) / picture.width, (row + 0.5) / picture.height];
      if (isInk(picture.at(x, y))) cells[Math.floor(y * ROWS) * COLUMNS + Math.floor(x * COLUMNS)]++;
    }
  }
  return cells;
}

const sum = (numbers) => numbers.reduce((total, one) => total + one, 0);

/** What every workload draws is warm in colour, and its background, lines and text are not. */
export const isWarm = ([red, , blue]) => red > blue + 20;

/** Throws unless the two have about as much ink, in the same places. */
export function assertSamePicture(ours, theirs, name) {
  const [first, second] = [ours, theirs].map((picture) => inkByCell(picture, isWarm));
  const [total, otherTotal] = [sum(first), sum(second)];
  const misplaced = sum(first.map((ink, cell) => Math.abs(ink / total - second[cell] / otherTotal))) / 2;
  assert(Math.abs(Math.log2(otherTotal / total)) < 0.5, `${name} fills ${otherTotal} pixels, not ${total}.`);
  assert(misplaced < 0.08, `${name} draws ${Math.round(misplaced * 100)}% of its picture somewhere else.`);
}

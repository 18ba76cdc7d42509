/** Lines that meet within this many pixels of an end are arriving at one node, not crossing. */
const NEAR_END = 2;

/** Where the pieces `a`–`b` and `c`–`d` cross, if they do. */
function crossingOf([ax, ay], [bx, by], [cx, cy], [dx, dy]) {
  const turn = (bx - ax) * (dy - cy) - (by - ay) * (dx - cx);
  // Pieces that run along each other do not cross.
  if (Math.abs(turn) <= 0.05 * Math.hypot(bx - ax, by - ay) * Math.hypot(dx - cx, dy - cy)) return undefined;
  const own = ((cx - ax) * (dy - cy) - (cy - ay) * (dx - cx)) / turn;
  const other = ((cx - ax) * (by - ay) - (cy - ay) * (bx - ax)) / turn;
  const isWithin = own >= 0 && own < 1 && other >= 0 && other < 1;
  return isWithin ? [ax + own * (bx - ax), ay + own * (by - ay)] : undefined;
}

function crossingsOf(one, other) {
  const counted = [one[0], one.at(-1), other[0], other.at(-1)];
  for (let at = 1; at < one.length; at++) {
    for (let on = 1; on < other.length; on++) {
      const point = crossingOf(one[at - 1], one[at], other[on - 1], other[on]);
      if (point && counted.every(([x, y]) => Math.hypot(x - point[0], y - point[1]) > NEAR_END))
        counted.push(point);
    }
  }
  return counted.length - 4;
}

/** How often lines cross each other. A line is a list of points, in pixels. */
export function countCrossings(lines) {
  let count = 0;
  lines.forEach((line, index) => {
    for (const other of lines.slice(0, index)) count += crossingsOf(line, other);
  });
  return count;
}

/** Objective vectors, every coordinate to be minimized. */
type Points = readonly (readonly number[])[];

/** Whether `a` is nowhere worse than `b`, and better somewhere. */
export function dominates(a: readonly number[], b: readonly number[]): boolean {
  let better = false;
  for (let k = 0; k < a.length; k++) {
    if (a[k] > b[k]) return false;
    if (a[k] < b[k]) better = true;
  }
  return better;
}

/** The positions, ascending, of the points that no other dominates. Equal points are all kept. */
export function nonDominated(points: Points): number[] {
  const lexicographic = (i: number, j: number): number => {
    const k = points[i].findIndex((value, axis) => value !== points[j][axis]);
    return k < 0 ? 0 : points[i][k] - points[j][k];
  };
  // In this order a point can only be dominated by an earlier one, most likely by the latest kept.
  const front: number[] = [];
  for (const i of points.map((_, index) => index).sort(lexicographic)) {
    if (front.findLastIndex((j) => dominates(points[j], points[i])) < 0) front.push(i);
  }
  return front.sort((a, b) => a - b);
}

/** The volume that the points dominate, up to `reference`. */
export function hypervolume(points: Points, reference: readonly number[]): number {
  const inside = points.filter((point) => point.every((value, k) => value < reference[k]));
  return sliced(inside, reference);
}

/** Adds up each point's exclusive share, worst last objective first (While, Bradstreet and Barone 2012). */
function sliced(points: Points, reference: readonly number[]): number {
  const last = reference.length - 1;
  if (last === 0) return points.reduce((most, [value]) => Math.max(most, reference[0] - value), 0);
  if (last === 1) return area(points, reference);
  const front = nonDominated(points)
    .map((i) => points[i])
    .sort((a, b) => b[last] - a[last]);
  const base = reference.slice(0, last);
  return front.reduce((total, point, i) => {
    const shadows = front.slice(i + 1).map((other) => base.map((_, k) => Math.max(other[k], point[k])));
    const box = base.reduce((product, edge, k) => product * (edge - point[k]), 1);
    return total + (reference[last] - point[last]) * (box - sliced(shadows, base));
  }, 0);
}

function area(points: Points, [right, top]: readonly number[]): number {
  let total = 0;
  let ceiling = top;
  for (const [a, b] of points.toSorted((p, q) => p[0] - q[0])) {
    if (b >= ceiling) continue;
    total += (right - a) * (ceiling - b);
    ceiling = b;
  }
  return total;
}

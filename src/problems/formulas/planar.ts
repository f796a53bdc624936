// The functions that exist in two variables only.

export function foxholes([a, b]: Float64Array): number {
  let sum = 1 / 500;
  for (let hole = 0; hole < 25; hole++) {
    const across = a - 16 * ((hole % 5) - 2);
    const along = b - 16 * (Math.floor(hole / 5) - 2);
    sum += 1 / (hole + 1 + across ** 6 + along ** 6);
  }
  return 1 / sum;
}

export function camelBack([a, b]: Float64Array): number {
  return 4 * a ** 2 - 2.1 * a ** 4 + a ** 6 / 3 + a * b - 4 * b ** 2 + 4 * b ** 4;
}

export function branin([a, b]: Float64Array): number {
  const trough = b - (5.1 * a * a) / (4 * Math.PI ** 2) + (5 * a) / Math.PI - 6;
  return trough * trough + 10 * (1 - 1 / (8 * Math.PI)) * Math.cos(a) + 10;
}

export function goldsteinPrice([a, b]: Float64Array): number {
  const first = 1 + (a + b + 1) ** 2 * (19 - 14 * a + 3 * a * a - 14 * b + 6 * a * b + 3 * b * b);
  const second = 30 + (2 * a - 3 * b) ** 2 * (18 - 32 * a + 12 * a * a + 48 * b - 36 * a * b + 27 * b * b);
  return first * second;
}

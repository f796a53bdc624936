/** An invented coating, which stands in for the bench. Its numbers describe no real material. */
export function coating({ resin, hardener, solvent, filler, cure }) {
  const ratio = hardener / resin;
  if (ratio > 0.6 && cure > 110) return { failure: 'gelled before it could be spread' };
  const bell = (value, peak, width) => Math.exp(-(((value - peak) / width) ** 2));
  const network = bell(ratio, 0.36, 0.22) * bell(cure, 135 - 80 * ratio, 45);
  return {
    adhesion: 1 + 14 * (resin + hardener) * network * bell(filler, 0.06, 0.16),
    viscosity: 5200 * Math.exp(5 * filler - 7 * solvent),
  };
}

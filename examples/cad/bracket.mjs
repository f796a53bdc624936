// A wall bracket: a tapered I-beam with three holes in its web, on a mounting plate. Units: mm, N, MPa.
import jscad from '@jscad/modeling';

const { booleans, extrusions, measurements, primitives, transforms } = jscad;

const LENGTH = 240;
const LOAD = 1500;
const SAFETY_FACTOR = 2;
const PLATE = { thickness: 6, margin: 8 };
const HOLES = [50, 110, 170];
const STATIONS = 120;

/** Typical handbook figures: g/cm³, Young's modulus, yield strength, and euros a kilogram once machined. */
export const MATERIALS = {
  steel: { density: 7.85, modulus: 210e3, strength: 355, price: 12 },
  aluminium: { density: 2.7, modulus: 69e3, strength: 240, price: 35 },
  titanium: { density: 4.43, modulus: 114e3, strength: 880, price: 220 },
  nylon: { density: 1.35, modulus: 8e3, strength: 120, price: 25 },
};

const heightAt = ({ rootHeight, tipHeight }, x) => rootHeight + ((tipHeight - rootHeight) * x) / LENGTH;
const holeRadius = (design, x) => (design.holeShare * (heightAt(design, x) - 2 * design.flange)) / 2;

/** The solid. Its length runs along x, its height along y and its width along z. */
export function buildBracket(design) {
  const { rootHeight, tipHeight, width, flange, web } = design;
  const centred = (profile, depth) =>
    transforms.translateZ(-depth / 2, extrusions.extrudeLinear({ height: depth }, profile));
  const taper = (inset) => {
    const [root, tip] = [rootHeight / 2 - inset, tipHeight / 2 - inset];
    // prettier-ignore
    return primitives.polygon({ points: [[0, -root], [LENGTH, -tip], [LENGTH, tip], [0, root]] });
  };
  const pocket = centred(taper(flange), width);
  const pockets = [1, -1].map((side) => transforms.translateZ((side * (width + web)) / 2, pocket));
  const holes = HOLES.map((x) =>
    primitives.cylinder({
      center: [x, 0, 0],
      radius: holeRadius(design, x),
      height: 2 * width,
      segments: 24,
    }),
  );
  const plate = primitives.cuboid({
    center: [-PLATE.thickness / 2, 0, 0],
    size: [PLATE.thickness, rootHeight + 2 * PLATE.margin, width + 2 * PLATE.margin],
  });
  return booleans.union(plate, booleans.subtract(centred(taper(0), width), ...pockets, ...holes));
}

/** Mass and outer size are measured on the solid. Stress and deflection come from beam theory. */
export function assess(design) {
  const material = MATERIALS[design.material];
  const solid = buildBracket(design);
  const mass = (measurements.measureVolume(solid) * material.density) / 1000;
  const [, height, breadth] = measurements.measureDimensions(solid);

  let [stress, deflection] = [0, 0];
  for (let station = 0; station < STATIONS; station++) {
    const x = ((station + 0.5) * LENGTH) / STATIONS;
    const { inertia, shearArea, concentration } = sectionAt(design, x);
    const moment = LOAD * (LENGTH - x);
    const bending = (moment * heightAt(design, x)) / 2 / inertia;
    stress = Math.max(stress, Math.hypot(bending, (Math.sqrt(3) * concentration * LOAD) / shearArea));
    const slope = (moment * (LENGTH - x)) / inertia + (2.6 * LOAD) / shearArea;
    deflection += ((slope / material.modulus) * LENGTH) / STATIONS;
  }
  const utilization = (SAFETY_FACTOR * stress) / material.strength;
  return { mass, utilization, deflection, height, breadth, cost: (mass * material.price) / 1000 };
}

function sectionAt(design, x) {
  const { width, flange, web } = design;
  const height = heightAt(design, x);
  const chords = HOLES.map((at) => 2 * Math.sqrt(Math.max(0, holeRadius(design, at) ** 2 - (x - at) ** 2)));
  const gap = Math.max(...chords);
  return {
    inertia: (width * height ** 3 - (width - web) * (height - 2 * flange) ** 3 - web * gap ** 3) / 12,
    shearArea: web * (height - gap),
    concentration: gap > 0 ? 2 : 1,
  };
}

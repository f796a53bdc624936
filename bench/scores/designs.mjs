// Four textbook designs under constraints, from their published statements. `limits` are each at most 0.
import { drive, float, int } from './drive.mjs';

const plate = float(1 / 16, 99 / 16, { step: 1 / 16 });

export const DESIGNS = {
  // A coil spring of least weight (Belegundu 1982; Arora 1989).
  spring: {
    least: 0.012665,
    space: { wire: float(0.05, 2), coil: float(0.25, 1.3), turns: float(2, 15) },
    evaluate({ wire, coil, turns }) {
      const index = coil / wire;
      const deflection = (index ** 3 * turns) / (71785 * wire);
      const shear = ((index * (4 * index - 1)) / (12566 * (index - 1)) + 1 / 5108) / wire ** 2;
      const surge = 140.45 / (index * coil * turns);
      return {
        cost: wire ** 2 * coil * (turns + 2),
        limits: [1 - deflection, shear - 1, 1 - surge, (wire + coil) / 1.5 - 1],
      };
    },
  },
  // A bar welded to a wall, carrying 6,000 lb at 14 in (Ragsdell and Phillips 1976).
  'welded beam': {
    least: 1.724852,
    space: { weld: float(0.1, 2), seam: float(0.1, 10), height: float(0.1, 10), width: float(0.1, 2) },
    evaluate({ weld, seam, height, width }) {
      const throat = Math.SQRT2 * weld * seam;
      const [along, across] = [seam / 2, (weld + height) / 2];
      const torsion = (6000 * (14 + along)) / (2 * throat * (along ** 2 / 3 + across ** 2));
      const shear = Math.hypot(6000 / throat + torsion * along, torsion * across);
      const bending = 504_000 / (width * height ** 2);
      const sag = 2.1952 / (width * height ** 3);
      const critical = ((4.013 * 5e6) / 196) * height * width ** 3 * (1 - (height / 28) * Math.sqrt(0.625));
      return {
        cost: 1.10471 * weld ** 2 * seam + 0.04811 * height * width * (seam + 14),
        limits: [shear - 13_600, bending - 30_000, weld - width, 0.125 - weld, sag - 0.25, 6000 - critical],
      };
    },
  },
  // A tank with hemispherical ends, from plate in sixteenths of an inch (Sandgren 1990).
  'pressure vessel': {
    least: 6059.714,
    space: { wall: plate, cap: plate, radius: float(10, 200), length: float(10, 200) },
    evaluate({ wall, cap, radius, length }) {
      const material = radius * (0.6224 * wall * length + 1.7781 * cap * radius);
      const welding = wall ** 2 * (3.1661 * length + 19.84 * radius);
      const volume = Math.PI * radius ** 2 * length + (4 * Math.PI * radius ** 3) / 3;
      return {
        cost: material + welding,
        limits: [0.0193 * radius - wall, 0.00954 * radius - cap, 1_296_000 - volume],
      };
    },
  },
  // A gearbox of least weight (Golinski 1970).
  'speed reducer': {
    least: 2994.471,
    space: {
      face: float(2.6, 3.6),
      module: float(0.7, 0.8),
      teeth: int(17, 28),
      span1: float(7.3, 8.3),
      span2: float(7.3, 8.3),
      shaft1: float(2.9, 3.9),
      shaft2: float(5, 5.5),
    },
    evaluate({ face, module, teeth, span1, span2, shaft1, shaft2 }) {
      const pitch = module * teeth;
      const shafts = [
        { span: span1, size: shaft1, torque: 16.9e6, allowed: 110, seat: 1.5 },
        { span: span2, size: shaft2, torque: 157.5e6, allowed: 85, seat: 1.1 },
      ];
      let cost = 0.7854 * face * module ** 2 * ((3.3333 * teeth + 14.9334) * teeth - 43.0934);
      const ratios = [
        27 / (face * module * pitch),
        397.5 / (face * pitch ** 2),
        pitch / 40,
        (5 * module) / face,
        face / module / 12,
      ];
      for (const { span, size, torque, allowed, seat } of shafts) {
        cost += size ** 2 * (7.4777 * size + 0.7854 * span - 1.508 * face);
        const stress = Math.hypot((745 * span) / pitch, Math.sqrt(torque)) / size ** 3;
        ratios.push((1.93 * span ** 3) / (pitch * size ** 4), stress / allowed, (seat * size + 1.9) / span);
      }
      return { cost, limits: ratios.map((ratio) => ratio - 1) };
    },
  },
};

export function solveDesign({ name, seed, algorithm, workers }) {
  const { space, evaluate, least } = DESIGNS[name];
  const byName = (values) => Object.fromEntries(values.map((value, k) => [`limit${k + 1}`, value]));
  const { limits } = evaluate(
    Object.fromEntries(Object.entries(space).map(([key, { high }]) => [key, high])),
  );
  const constraints = byName(limits.map(() => ({ max: 0 })));
  const measure = (params) => {
    const result = evaluate(params);
    return { value: result.cost, ...byName(result.limits) };
  };
  const { study, ms } = drive({ space, constraints, budget: 150, seed, algorithm }, measure, { workers });
  return { excess: (study.best?.value ?? Infinity) / least - 1, ms };
}

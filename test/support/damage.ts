import fc from 'fast-check';

const ODD_VALUES = [
  undefined,
  null,
  true,
  0,
  -1,
  0.5,
  7,
  1e308,
  -1e308,
  5e-324,
  2 ** 53,
  '',
  'NaN',
  '__proto__',
  'pending',
  [],
  [[]],
  {},
];

function pathsOf(value, path = []) {
  const inner = typeof value === 'object' && value !== null ? Object.keys(value) : [];
  return [path, ...inner.flatMap((key) => pathsOf(value[key], [...path, key]))];
}

/** Copies of JSON data in which one field, at any depth, is removed or holds something else. */
export function damageOf(whole) {
  const paths = pathsOf(whole).map((path) => ['root', ...path]);
  const place = fc.noBias(fc.constantFrom(...paths));
  return fc.tuple(place, fc.noBias(fc.constantFrom(...ODD_VALUES))).map(([path, value]) => {
    const holder = { root: structuredClone(whole) };
    const parent = path.slice(0, -1).reduce((outer, key) => outer[key], holder);
    const key = path.at(-1);
    if (value !== undefined) parent[key] = structuredClone(value);
    else if (Array.isArray(parent)) parent.splice(Number(key), 1);
    else delete parent[key];
    return holder.root;
  });
}

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dowser } from '../cli/dowser.js';
import { copyOfExample } from './copy.js';

test('the STL file holds the winning bracket', async () => {
  const cwd = copyOfExample('cad');
  const { stdout } = await dowser(['--budget', '6'], { cwd, script: 'optimize.mjs' });
  const stl = readFileSync(join(cwd, 'bracket.stl'));
  expect(stl.length).toBe(84 + 50 * stl.readUInt32LE(80));

  let volume = 0;
  for (let at = 96; at < stl.length; at += 50) {
    const [a, b, c, d, e, f, g, h, i] = Array.from({ length: 9 }, (_, k) => stl.readFloatLE(at + 4 * k));
    volume += (a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g)) / 6;
  }
  const { MATERIALS } = await import('../../examples/cad/bracket.mjs');
  const { density } = MATERIALS[/material: '(\w+)'/.exec(stdout)[1]];
  expect((volume * density) / 1000).toBeCloseTo(Number(/mass: ([\d.]+)/.exec(stdout)[1]), 1);
});

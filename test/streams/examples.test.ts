import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

test.each([
  ['ask-tell', /^\{ x: \S+, y: \S+ \} \d/],
  ['pipeline', /timed out after 1000 ms, trying again.*finished \(\w+\): [89]\d\.\d%/s],
])('examples/%s.mjs runs', async (name, output) => {
  const { stdout } = await promisify(execFile)(process.execPath, [`examples/${name}.mjs`]);
  expect(stdout).toMatch(output);
});

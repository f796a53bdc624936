import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DowserError } from '../../src/core/errors.js';
import { Metrics } from '../../src/simulator/metrics.js';
import { scratch } from '../cli/dowser.js';
import { tables } from './dialects.js';
import { reports } from './reports.js';

const folder = scratch();
/** After changing the reader, run with RUNS=5000. */
const RUNS = Number(process.env.RUNS ?? 400);

/** The metric's value, or undefined if it is refused on purpose. */
async function outcomeOf(text, source) {
  writeFileSync(join(folder, 'out.txt'), text);
  try {
    return (await new Metrics({ y: { file: 'out.txt', ...source } }, {}).read(folder, {})).metrics.y;
  } catch (error) {
    if (!(error.cause instanceof DowserError)) throw error.cause;
  }
}

test('a table in any dialect gives the right value or a refusal, and mostly the value', async () => {
  let [readable, read] = [0, 0];
  const property = fc.asyncProperty(tables, async ({ text, source, allowed }) => {
    const value = await outcomeOf(text, source);
    if (allowed.length > 0) readable++;
    if (value === undefined) return;
    expect(allowed.map((right) => Math.abs(value / right - 1) < 1e-5)).toContain(true);
    read++;
  });
  await fc.assert(property, { seed: 1, numRuns: RUNS });
  expect(read / readable).toBeGreaterThan(0.85);
});

test('a report with empty, interrupted or cut tables gives the right value or a refusal', async () => {
  let [readable, read] = [0, 0];
  const property = fc.asyncProperty(reports, async ({ text, source, allowed }) => {
    const value = await outcomeOf(text, source);
    if (allowed.length > 0) readable++;
    if (value === undefined) return;
    expect(allowed.map((right) => Math.abs(value / right - 1) < 1e-5)).toContain(true);
    read++;
  });
  await fc.assert(property, { seed: 1, numRuns: RUNS });
  expect(read / readable).toBeGreaterThan(0.75);
});

test('a damaged table gives a number or an error of ours', async () => {
  const damage = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...'",;\t\n #(%*-1', '\n\n', '')), {
    maxLength: 6,
  });
  const more = fc.record(
    { table: fc.constant('Results'), row: fc.constant('R2'), headerRows: fc.nat(3) },
    { requiredKeys: [] },
  );
  const property = fc.asyncProperty(tables, damage, more, async ({ text, source }, edits, options) => {
    const characters = [...text];
    for (const [at, character] of edits) characters[at % characters.length] = character;
    const value = await outcomeOf(characters.join(''), { ...source, ...options });
    return value === undefined || Number.isFinite(value);
  });
  await fc.assert(property, { seed: 1, numRuns: Math.ceil(RUNS / 2) });
});

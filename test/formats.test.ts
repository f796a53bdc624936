// Files as released versions wrote them. Never regenerate one: add another when a format's version rises.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as library from '../src/entries/index.js';
import { dowser, scratch } from './cli/dowser.js';
import { drive, FIXTURE_RUNS } from './support/saved-runs.mjs';

const fixture = (name) => join(import.meta.dirname, 'fixtures', name);
const read = (name) => JSON.parse(readFileSync(fixture(name), 'utf8'));
const { machines, models, histogram, controller } = read('saved-v1.json');

const CHANGED_PHASES = ['auto, design', 'auto, restart without scans', 'auto, front'];

// `next` is what the release that wrote the state asked next. When a search is changed on purpose, compare only the
// number of points for it. The tolerance allows for other processors.
test.each(
  ['phases-v1.json', 'auto-v2.json'].flatMap((file) =>
    Object.entries(read(file)).map((run) => [file, ...run]),
  ),
)('%s: %s goes on as it would have', (_, name, { saved, pending, next }) => {
  const run = FIXTURE_RUNS[name];
  const machine = library[run.type].fromJSON(saved);
  const isOldAuto = run.type === 'Auto' && saved.version === 1;
  // Version 1 had no global model. Without its steps, the phases that it shares with today's go on as they did.
  if (isOldAuto) machine.options.without = [...(run.options.without ?? []), 'global'];
  const asked = drive(machine, run, pending, 6);
  if (isOldAuto && CHANGED_PHASES.includes(name)) expect(asked).toHaveLength(next.length);
  else expect(asked.flat()).toEqual(next.flat().map((value) => expect.closeTo(value, 7)));
});

test.each(Object.entries(machines))(
  'a saved %s of version 1 takes its pending result and spends its budget',
  (name, { saved, pending }) => {
    const machine = library[name].fromJSON(saved);
    let told = 0;
    for (let point = pending; point; point = machine.ask(), told++)
      machine.tell(point.id, (point.x[0] - 1) ** 2 + Math.sin(3 * point.x[1]));
    expect(told).toBe(25);
  },
);

test.each([...Object.entries(models), ...Object.entries(read('surrogates-v2.json'))])(
  'a saved %s predicts as it did',
  (name, { saved, x, value }) => {
    expect(library[name].fromJSON(saved).predict(x)).toBeCloseTo(value, 3);
  },
);

test('a saved histogram and a saved controller of version 1 continue', () => {
  expect(library.HistogramModel.fromJSON(histogram.saved).sample()).toEqual(histogram.sample);
  expect(library.ParameterController.fromJSON(controller.saved).setting).toBe(controller.setting);
});

test("a campaign's folder of version 1 resumes under auto, and still notices another simulator", async () => {
  const cwd = scratch();
  cpSync(fixture('campaign-v1'), cwd, { recursive: true });
  const file = join(cwd, 'campaign.yaml');
  const longer = readFileSync(file, 'utf8').replace('budget: 5', 'budget: 7');
  writeFileSync(file, longer.replace('[cat,', '[sort,'));
  expect((await dowser(['run'], { cwd })).stderr).toContain('it was "cat"');
  writeFileSync(file, longer);
  expect(await dowser(['run'], { cwd })).toMatchObject({
    code: 0,
    stderr: expect.not.stringMatching(/warning/i),
  });
  expect(JSON.parse((await dowser(['status', '--json'], { cwd })).stdout).counts).toMatchObject({
    complete: 7,
  });
});

// Files as released versions wrote them. Never regenerate one: add another when a format's version rises.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as library from '../src/entries/index.js';
import { dowser, scratch } from './cli/dowser.js';

const fixture = (name) => join(import.meta.dirname, 'fixtures', name);
const { machines, models, histogram, controller } = JSON.parse(
  readFileSync(fixture('saved-v1.json'), 'utf8'),
);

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

test.each(Object.entries(models))(
  'a saved %s of version 1 predicts as it did',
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
  writeFileSync(file, longer.replace("'cost ='", "'='"));
  expect((await dowser(['run'], { cwd })).stderr).toContain('it was "cost ="');
  writeFileSync(file, longer);
  expect(await dowser(['run'], { cwd })).toMatchObject({
    code: 0,
    stderr: expect.not.stringMatching(/warning/i),
  });
  expect(JSON.parse((await dowser(['status', '--json'], { cwd })).stdout).counts).toMatchObject({
    complete: 7,
  });
});

import { expect, test } from 'vitest';
import { Study } from '../../src/entries/index.js';
import { exportCsv, importCsv } from '../../src/entries/node.js';
import { BRACKET, bracket } from '../support/changes.js';
import { spend } from '../support/studies.js';

test.each([
  { alloy: { values: ['titanium', 'steel'] } },
  { alloy: { type: 'fixed', value: 'steel' } },
  { width: { type: 'fixed', value: 15 } },
  { width: { type: 'int' } },
])('a sheet from before the change %j still brings its results', (space) => {
  const study = Study.create({ ...BRACKET, algorithm: 'random' });
  spend(study, bracket, 4);
  const pending = study.askMany(4);
  const filled = Study.fromJSON(study.toJSON());
  for (const { id, params } of pending) filled.tell(id, bracket(params));
  study.update({ space });
  importCsv(study, exportCsv(filled));
  const records = ({ trials }) => trials.map(({ params, state, value }) => [params, state, value]);
  expect(records(study)).toEqual(records(filled));
});

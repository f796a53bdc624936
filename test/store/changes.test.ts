// Random changes, results, saves and reopenings, held against a study that has had its question from the start.
// RUNS=200 tries more sequences.
import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DowserError, Study } from '../../src/entries/index.js';
import { openStudy, readStudy } from '../../src/entries/node.js';
import { BRACKET, bracket, UPDATES } from '../support/changes.js';
import { timeless } from '../support/history.js';
import { reload } from '../support/studies.js';
import { scratch, snapshotIn } from './folders.js';

const only = (fields, keeps) => Object.fromEntries(Object.entries(fields).filter(([name]) => keeps(name)));
const pick = (trials, k) => trials[k % trials.length];

/** A stored study, a twin in memory that is never saved, and the test's own notes of what was set and measured. */
class Campaign {
  records = [];

  static async start(definition) {
    const folder = scratch();
    return Object.assign(new Campaign(), {
      folder,
      twin: Study.create(definition),
      study: await openStudy(folder, definition),
    });
  }

  both(call) {
    const [mine, theirs] = [this.study, this.twin].map(call);
    expect(mine).toEqual(theirs);
    return mine;
  }

  /** What is needed now, and at times more. Some of the rest is NaN. */
  measure(params, k) {
    const { needed, derived } = this.twin.goals;
    const all = { ...bracket(params), ...(k % 7 === 0 && { noise: NaN }) };
    return only(all, (name) => needed.includes(name) || (k % 3 > 0 && !derived.includes(name)));
  }

  ask(k) {
    const { mesh } = this.twin.definition.space;
    const trial = this.both((study) => study.ask(mesh && k % 2 ? { given: { mesh: mesh.values[0] } } : {}));
    if (trial) this.records.push({ params: trial.params, isAsked: true });
    return trial;
  }

  tell(k, trial = pick(this.twin.pending, k)) {
    if (!trial || this.twin.goals.needed.includes('cost')) return;
    const record = this.records[trial.id];
    record.result = this.measure(record.params, k);
    this.both((study) => study.tell(trial.id, record.result));
  }

  run(k) {
    this.tell(k, this.ask(k));
  }

  fail(k) {
    const trial = pick(this.twin.pending, k);
    if (!trial) return;
    this.records[trial.id].result = new Error('diverged');
    this.both((study) => study.fail(trial.id, 'diverged'));
  }

  supply(k) {
    const trial = pick(
      this.twin.trials.filter(({ lacks }) => lacks?.every((name) => name !== 'cost')),
      k,
    );
    if (!trial) return;
    const record = this.records[trial.id];
    const part = only(bracket(record.params), (name) => name === trial.lacks[0]);
    record.result = { ...record.result, ...part };
    this.both((study) => study.amend(trial.id, part, { partial: true }));
  }

  borrow(k) {
    const [name] = this.twin.goals.needed;
    const { params } = pick(this.twin.trials, k) ?? {};
    if (!params || !(name in bracket(params))) return;
    const result = only(bracket(params), (key) => key === name);
    this.records.push({ params, result, source: 'old' });
    this.both((study) => study.add(params, result, { source: 'old' }).id);
  }

  retract(k) {
    const trial = pick(this.twin.trials, k);
    if (!trial) return;
    this.records[trial.id].isRetracted = true;
    this.both((study) => study.retract(trial.id));
  }

  async reopen(k, definition = undefined, options = {}) {
    await this.study.close();
    if (k % 3 === 0) rmSync(snapshotIn(this.folder));
    this.study = await openStudy(this.folder, definition, options);
    expect(this.study.warnings.map(({ code }) => code)).not.toContain('ALGORITHM_REBUILT');
  }

  async change(k) {
    const { twin, records } = this;
    const [update, before, saved] = [pick(UPDATES, k), twin.definition, JSON.stringify(twin)];
    const options = k % 11 === 0 ? { source: 'before' } : {};
    let preview;
    try {
      preview = twin.preview(update, options);
    } catch (error) {
      if (!(error instanceof DowserError)) throw error;
      for (const study of [twin, this.study])
        expect(() => study.update(update, options)).toThrow(error.message);
      return expect(JSON.stringify(twin)).toBe(saved);
    }
    expect(JSON.stringify(twin)).toBe(saved);
    const { length } = twin.revisions;
    twin.update(update, options);
    expect(twin.revisions[length]?.effects ?? []).toEqual(preview.effects);
    if (k % 5 < 3) this.study.update(update, options);
    else {
      await this.reopen(1, before);
      await this.reopen(k, twin.definition, options);
      this.study.update({}, options);
    }
    for (const record of records) {
      record.source ??= options.source;
      for (const [name, { previously }] of Object.entries(twin.definition.space))
        record.params = { [name]: previously, ...record.params };
    }
  }
}

/** The same records in a new study, as far as it takes them, and for each the trial that it became. */
function afresh({ twin: { definition }, records }) {
  const fresh = Study.create({ ...definition, algorithm: 'auto' });
  const trials = records.map(({ params, result, source, isRetracted }) => {
    if (result === undefined || isRetracted) return undefined;
    // Where the fidelity has been dropped, no call can say that a trial was coarse.
    if (!definition.space.mesh && (params.mesh ?? 'fine') !== 'fine') return undefined;
    const derived = Object.keys(definition.derived ?? {});
    const reported = result instanceof Error ? result : only(result, (name) => !derived.includes(name));
    try {
      return fresh.add(
        only(params, (name) => name in definition.space),
        reported,
        source ? { source } : { partial: true },
      );
    } catch (error) {
      // A dropped level, or a source's result with nothing that is needed.
      expect(error.code).toMatch(source ? /INVALID_(PARAMS|RESULT)/ : /INVALID_PARAMS/);
      return undefined;
    }
  });
  return { fresh, trials };
}

function expectAsFresh(campaign) {
  const { twin: study, records } = campaign;
  const { fresh, trials } = afresh(campaign);
  const view = ({ params, state, metrics, series, value, feasible, reason, source, coarse, cost }) => ({
    params,
    state,
    metrics,
    series,
    value,
    feasible,
    reason,
    source,
    coarse,
    cost,
  });
  study.trials.forEach((trial, id) => {
    const { params, result, isRetracted } = records[id];
    expect({ ...trial.params, ...trial.formerParams }).toEqual(params);
    if (!trials[id]) {
      expect(trial.feasible && !trial.coarse).toBe(false);
      expect(trial.state === 'pending').toBe(result === undefined && !isRetracted);
    } else if (trials[id].state === 'pending') {
      expect([trial.metrics, trial.feasible]).toEqual([trials[id].metrics, false]);
      expect(trial.lacks ?? trial.reason).toBeDefined();
    } else expect(view(trial)).toEqual(view(trials[id]));
  });
  const standings = (one) => [one.best?.value, one.front.map(view), one.hypervolume()];
  expect(standings(study)).toEqual(standings(fresh));
  const charged = records.filter(({ isAsked, isRetracted, source }) => isAsked && !isRetracted && !source);
  const { mesh } = study.definition.space;
  expect(study.spent).toBe(
    charged.reduce((sum, { params }) => sum + (!mesh || params.mesh === 'fine' ? 1 : 0.25), 0),
  );
  return {
    fresh,
    isWhole: study.trials.every(
      ({ state, id }) => trials[id]?.state === state || !records[id].result || records[id].isRetracted,
    ),
  };
}

const STEPS = [
  'run',
  'run',
  'run',
  'run',
  'change',
  'change',
  'change',
  'change',
  'ask',
  'tell',
  'fail',
  'supply',
  'borrow',
  'retract',
  'reopen',
];
const steps = fc.array(fc.tuple(fc.constantFrom(...STEPS), fc.noBias(fc.nat(9999))), {
  minLength: 20,
  maxLength: 26,
});

test.each([
  ['random', Number(process.env.RUNS ?? 10)],
  ['auto', Number(process.env.RUNS ?? 4)],
])(
  'from %s on, after any changes, every view is that of a new study with the same records',
  async (algorithm, numRuns) => {
    await fc.assert(
      fc.asyncProperty(steps, async (sequence) => {
        const campaign = await Campaign.start({ ...BRACKET, algorithm });
        for (const [step, k] of sequence) {
          await campaign[step](k);
          if (step === 'change') expectAsFresh(campaign);
        }
        const { study, twin, folder } = campaign;
        const { fresh, isWhole } = expectAsFresh(campaign);
        if (isWhole) {
          const cells = (one) =>
            one.archive
              .cells()
              .map(({ x }) => String(x))
              .sort();
          expect([
            cells(twin),
            twin
              .agreements()
              .map(({ name, trials }) => [name, trials])
              .filter(([, count]) => count)
              .sort(),
          ]).toEqual([
            cells(fresh),
            fresh
              .agreements()
              .map(({ name, trials }) => [name, trials])
              .filter(([, count]) => count)
              .sort(),
          ]);
          const isPlain = Object.values(twin.definition.space).every(({ type }) => type !== 'fixed');
          if (isPlain) expect(twin.recommendation).toEqual(fresh.recommendation);
        }
        const loaded = reload(twin);
        const picture = (one) => [
          timeless(one.trials),
          one.definition,
          one.spent,
          one.revisions.map((revision) => ({ ...revision, at: 0 })),
        ];
        for (const other of [study, loaded, await readStudy(folder)])
          expect(picture(other)).toEqual(picture(twin));
        expect(loaded.toJSON()).toEqual(twin.toJSON());
        const next = twin.ask();
        expect([study.ask(), loaded.ask()]).toEqual([next, next]);
        await study.close();
      }),
      { seed: 14, numRuns, endOnFailure: true },
    );
  },
);

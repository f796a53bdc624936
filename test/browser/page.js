// A campaign in a page: it runs a few trials at each load, and keeps the study in local storage.
import { optimize, Study } from 'dowser';

const DEFINITION = {
  space: {
    width: { type: 'float', low: 1, high: 9 },
    ribs: { type: 'int', low: 0, high: 6 },
    finish: { type: 'choice', values: ['matt', 'gloss'] },
  },
  require: ['width + ribs <= 12'],
  budget: 16,
  seed: 1,
};
const evaluate = async ({ width, ribs, finish }) => (width - 4) ** 2 + Math.abs(ribs - 2) + finish.length;
const paramsOf = (study) => study.trials.map(({ params }) => params);

function canEvaluateText() {
  try {
    return new Function('return true')();
  } catch {
    return false;
  }
}

async function visit() {
  const saved = localStorage.getItem('study');
  const study = saved ? Study.fromJSON(JSON.parse(saved)) : Study.create(DEFINITION);
  study.events.subscribe(() => localStorage.setItem('study', JSON.stringify(study)));
  const found = study.counts;
  const controller = new AbortController();
  const interrupted = (params, { id }) =>
    !saved && id === 11 ? new Promise(() => controller.abort()) : evaluate(params);
  const { stopReason } = await optimize(study, interrupted, { signal: controller.signal });
  const unbroken = Study.create(DEFINITION);
  if (saved) await optimize(unbroken, evaluate);
  return {
    found,
    stopReason,
    trials: paramsOf(study),
    unbroken: paramsOf(unbroken),
    warnings: study.warnings,
    canEvaluateText: canEvaluateText(),
  };
}

window.visited = visit();

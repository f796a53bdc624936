// A study as an RxJS pipeline: four evaluations at a time on a stand-in for a slow, unreliable instrument.
import { runStudy, Study } from 'dowser';
import { filter, map, NEVER, timer } from 'rxjs';

const study = Study.create({
  space: {
    temperature: { type: 'float', low: 20, high: 90, step: 0.5, unit: '°C' },
    minutes: { type: 'int', low: 5, high: 60 },
    solvent: { type: 'choice', values: ['water', 'ethanol'] },
  },
  objectives: { yield: 'maximize' },
  budget: 40,
  stop: { target: 94 },
  seed: 1,
});

function measure({ temperature, minutes, solvent }, { id, attempt }) {
  if (id % 7 === 3 && attempt === 1) return NEVER; // it hangs now and then
  const miss = ((temperature - 65) / 30) ** 2 + ((minutes - 25) / 40) ** 2;
  return timer(minutes).pipe(map(() => (solvent === 'ethanol' ? 95 : 80) * Math.exp(-miss)));
}

const events = runStudy(study, measure, { concurrency: 4, timeoutMs: 1000, retries: 1 });

// The three subscribers share one run.
events
  .pipe(filter((event) => event.type === 'completed' && event.improved))
  .subscribe(({ trial }) => console.log(`trial ${trial.id}: ${trial.value.toFixed(1)}%`, trial.params));
events
  .pipe(filter((event) => event.type === 'retrying'))
  .subscribe(({ trial, reason }) => console.log(`trial ${trial.id}: ${reason}, trying again`));
events
  .pipe(filter((event) => event.type === 'finished'))
  .subscribe(({ best, stopReason }) => console.log(`finished (${stopReason}): ${best.value.toFixed(1)}%`));

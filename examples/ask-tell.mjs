import { Study } from 'dowser';

const study = Study.create({
  space: { x: { type: 'float', low: -5, high: 5 }, y: { type: 'float', low: -5, high: 5 } },
  budget: 40,
});
for (let trial = study.ask(); trial; trial = study.ask()) {
  study.tell(trial.id, (trial.params.x - 1) ** 2 + (trial.params.y + 2) ** 2);
}
console.log(study.best.params, study.best.value);

// The parts of the report that rest on the models.
import type { Binding } from './binding.js';
import { LEAST_FOR_MODEL, type Facts } from './facts.js';
import { chart, html, type Markup, section } from './html.js';
import type { PageData } from './page/data.js';
import { shorten } from './page/format.js';
import { limitText } from './page/limits.js';

function bindingNote(facts: Facts, { metric, parameters }: Binding): Markup {
  const names = shorten(parameters.map((parameter) => facts.describe(parameter).label).join(' or '), 120);
  const limit = [limitText(metric), metric.unit].filter(Boolean).join(' ');
  return html`<p class="finding">
    <strong>The limit on ${metric.label} (${limit}) binds.</strong> Moving ${names} from the best design would
    improve ${facts.objectives[0].label}, but is predicted to break it.
  </p>`;
}

/** Importance, the model check and the slices; or what they are waiting for. */
export function modelSection(facts: Facts, data: PageData, bindings: readonly Binding[]): Markup | false {
  const { space, best, informative, constrained, modelled } = facts;
  if (data.models.length === 0) {
    const which = facts.agreements.length > 0 ? 'real trials' : 'trials';
    const lead = `Importances, slices, contours and predictions appear once ${LEAST_FOR_MODEL} ${which} have a result.`;
    return informative.length > 0 && space.varying.length > 0 && section('model', 'What matters', lead, '');
  }
  const isCoupled = space.domain.imbalances(space.axes.map(() => 0)).length > 0;
  const unknown = constrained.filter(({ name }) => !modelled.includes(name)).map(({ label }) => label);
  return section(
    'model',
    'What matters',
    'From a Gaussian process fitted to the results. It is surest near the designs that were tried.',
    html`${bindings.map((binding) => bindingNote(facts, binding))}
      ${
        unknown.length > 0 &&
        html`<p class="finding">
          Too few trials have a value of ${unknown.join(', ')}, so nothing here shows where its limit is
          broken.
        </p>`
      }
      ${chart('model')}
      <div class="columns">
        <div>
          <h3>Parameter importance</h3>
          <p class="lead">
            Each parameter's share of the variation over
            ${space.candidates ? 'the candidates' : 'the full ranges'}${
              constrained.length > 0 && ', feasible or not'
            }.
          </p>
          ${chart('importance')}
        </div>
        <div>
          <h3>Model check</h3>
          <p class="lead">Each trial as predicted when it is left out of the fit.</p>
          ${chart('check')}
        </div>
      </div>
      <h3>Slices through the ${best ? 'best design' : 'latest result'}</h3>
      <p class="lead">
        One parameter moves, and the others stay${isCoupled && ' or make up for it'}.
        ${space.domain.hasRequirements && 'Only designs that obey the requirements are drawn.'}
        ${space.domain.isConditional && 'A parameter that is switched off there is drawn through the best trial that has it on.'}
        ${space.candidates && 'Only the filled dots are candidates: the rest shows what the model expects between them.'}
      </p>
      ${chart('slices')}`,
  );
}

/** The settings to move, and the contours around them. */
export function whatIfSections({ space }: Facts, data: PageData): (Markup | false)[] {
  if (data.models.length === 0) return [];
  const pool = space.candidates ? ' Most such designs are not among the candidates.' : '';
  return [
    section(
      'what-if',
      'What if',
      `Move the settings, and see what the models predict. Nothing is evaluated.${pool}`,
      html`<div class="columns">${chart('settings')}${chart('predictions', { isAnnounced: true })}</div>`,
    ),
    space.varying.length > 1 &&
      section(
        'contours',
        'Contours',
        'The model over two parameters, with the others as they are set under What if. Select a place to move the settings there.',
        chart('contours'),
      ),
  ];
}

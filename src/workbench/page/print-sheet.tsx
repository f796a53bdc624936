// What goes on paper: the waiting trials, with room to write.
import type { VNode } from 'preact';
import { count } from '../../report/page/format.js';
import type { Desk } from './desk.js';
import { ResultHeading, SettingCells, SettingHeadings, settingNames } from './trial-cells.js';
import { resultsToFill } from './waiting.js';
import { fieldText, fieldTitle, valueText } from './words.js';

/** More columns than this need the paper turned. */
const PORTRAIT_COLUMNS = 6;

/** Hidden on the screen, and all that is printed. */
export function PrintSheet({ desk }: { readonly desk: Desk }): VNode {
  const { bench } = desk;
  const trials = bench.trials.filter((trial) => trial.state === 'pending');
  const results = resultsToFill(desk);
  const fixed = Object.entries(bench.space).flatMap(([name, parameter]) =>
    parameter.type === 'fixed' ? `${fieldTitle(bench, `setting:${name}`)} ${valueText(parameter.value)}` : [],
  );
  const columns = bench.labelTitles.length + settingNames(bench).length + results.length;
  const today = new Date().toLocaleDateString('en-GB', { dateStyle: 'long' });
  return (
    <div id="paper" class={columns > PORTRAIT_COLUMNS ? 'landscape' : undefined}>
      <h1>{bench.title}</h1>
      <p>
        {count(trials.length, 'trial')} to run · printed on {today}
        {fixed.length > 0 && ` · in every trial: ${fixed.join(', ')}`}
      </p>
      <table>
        <thead>
          <tr>
            <th>Trial</th>
            <SettingHeadings bench={bench} />
            {results.map((result) => (
              <ResultHeading result={result} />
            ))}
            <th class="notes">Notes, or why it failed</th>
          </tr>
        </thead>
        <tbody>
          {trials.map((trial) => (
            <tr key={trial.id}>
              <th>{trial.id}</th>
              <SettingCells bench={bench} trial={trial} fields={desk.fieldsOf(trial)} />
              {results.map(({ name }) => (
                <td>{fieldText(bench, desk.fieldsOf(trial), `result:${name}`)}</td>
              ))}
              <td>{desk.fieldsOf(trial).notes}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p>If a setting comes out differently, write the real value beside it.</p>
      <p class="signature">
        <span>Done by</span>
        <span>Date</span>
      </p>
    </div>
  );
}

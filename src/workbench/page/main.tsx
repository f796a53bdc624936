// The script of the workbench's page.
import { render } from 'preact';
import { messageOf } from '../../core/errors.js';
import { App } from './app.js';
import type { Bench } from './bench.js';
import { fetchBench } from './connection.js';
import { Courier, pause, RETRY_MS } from './courier.js';
import { Desk } from './desk.js';
import { readDrafts } from './drafts.js';

const root = document.getElementById('workbench')!;

async function firstBench(): Promise<Bench> {
  for (;;) {
    try {
      return await fetchBench([]);
    } catch (error) {
      render(
        <main>
          <p role="alert">{messageOf(error)} Whatever was typed on this device is kept.</p>
        </main>,
        root,
      );
      await pause(RETRY_MS);
    }
  }
}

function open(bench: Bench): void {
  let isDue = false;
  const draw = (): void => {
    isDue = false;
    render(<App workbench={{ desk, courier, read: readDrafts(desk.bench, desk.typed) }} />, root);
  };
  // One drawing serves all the changes of a moment, such as the cells of a paste.
  const desk = new Desk(bench, () => {
    if (!isDue) queueMicrotask(draw);
    isDue = true;
  });
  const courier = new Courier(desk);
  addEventListener('beforeunload', (event) => {
    if (!desk.isSafe) event.preventDefault();
  });
  draw();
  void courier.start();
}

void firstBench().then(open);

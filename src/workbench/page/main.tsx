// The script of the workbench's page.
import { render } from 'preact';

render(
  <main>
    <p class="eyebrow">Workbench</p>
    <p>
      The routes of this server are described at <a href="api/openapi.json">api/openapi.json</a>.
    </p>
  </main>,
  document.getElementById('workbench')!,
);

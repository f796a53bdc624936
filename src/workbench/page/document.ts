// The one file of this folder that runs on the server.
import { createHash } from 'node:crypto';
import { script, style } from 'dowser:workbench-page';
import { html, Markup } from '../../report/html.js';

const SCRIPT_HASH = createHash('sha256').update(script).digest('base64');

/** Only the page's own script runs, and it reaches only the server that it came from. */
const POLICY = [
  "default-src 'none'",
  `script-src 'sha256-${SCRIPT_HASH}'`,
  "style-src 'unsafe-inline'",
  'img-src data:',
  "connect-src 'self'",
  "frame-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** The workbench's page. It is the same for every campaign, and holds no token and nothing of the study. */
export function workbenchPage(): string {
  // The formatter would put white space into the script, which would then fail its hash.
  // prettier-ignore
  return html`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="referrer" content="same-origin">
      <meta http-equiv="Content-Security-Policy" content="${POLICY}">
      <title>Workbench</title>
      <link rel="icon" href="data:,">
      <style>${new Markup(style)}</style>
    </head>
    <body>
      <noscript>The workbench needs JavaScript.</noscript>
      <div id="workbench"></div>
      <script>${new Markup(script)}</script>
    </body>
    </html>
  `.text;
}

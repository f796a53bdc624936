import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives the run a temporary folder of its own, so that all that the tests leave is removed with it. */
export default function setup() {
  const root = mkdtempSync(join(tmpdir(), 'dowser-'));
  process.env[process.platform === 'win32' ? 'TEMP' : 'TMPDIR'] = root;
  // Reading these slows the start of every Node process by half, and no test speaks to a server that needs them.
  delete process.env.NODE_EXTRA_CA_CERTS;
  return () => rmSync(root, { recursive: true, force: true, maxRetries: 3 });
}

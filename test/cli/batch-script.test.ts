import { execFile } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { CLI, dowser, scratch } from './dowser.js';

it.skipIf(process.platform === 'win32')("runs the manual's batch script, without a scheduler", async () => {
  const page = readFileSync(new URL('../../docs/scaling.md', import.meta.url), 'utf8');
  const cwd = scratch({
    'task.sh': /```bash\n(.*?)```/s.exec(page)[1],
    dowser: `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`,
    solver: '#!/bin/sh\n[ "$2" = 4 ] && echo 12.5 || exit 3\n',
    'campaign.yaml': JSON.stringify({
      space: { width: { type: 'float', low: 1, high: 9 } },
      objectives: { cost: 'minimize' },
      start: [{ width: 4 }, { width: 5 }],
      budget: 2,
    }),
  });
  for (const name of ['dowser', 'solver']) chmodSync(join(cwd, name), 0o755);
  const env = { ...process.env, PATH: `${cwd}:${process.env.PATH}` };
  for (let task = 0; task < 3; task++) await promisify(execFile)('bash', ['task.sh'], { cwd, env });
  const { trials } = JSON.parse((await dowser(['export', 'campaign.yaml', '--json'], { cwd })).stdout);
  expect(trials).toMatchObject([{ value: 12.5 }, { reason: 'the solver exited with 3' }]);
});

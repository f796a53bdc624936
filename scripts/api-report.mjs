// Compares the built types of each entry point with its report in docs/api/. With --update, rewrites the reports.
import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const root = join(import.meta.dirname, '..');
const packageJsonFullPath = join(root, 'package.json');
const targets = Object.values(JSON.parse(readFileSync(packageJsonFullPath, 'utf8')).exports);
const quiet = { default: { logLevel: 'none' } };

for (const { import: file } of targets.filter((target) => target.import)) {
  const types = join(root, file.replace(/\.js$/, '.d.ts'));
  const name = /(\w+)\.js$/.exec(file)[1];
  const config = ExtractorConfig.prepare({
    packageJsonFullPath,
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [types],
          compilerOptions: {
            target: 'ES2023',
            module: 'ESNext',
            moduleResolution: 'Bundler',
            skipLibCheck: true,
          },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: join(root, 'docs/api'),
        reportTempFolder: tmpdir(),
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: quiet, tsdocMessageReporting: quiet },
    },
  });
  if (Extractor.invoke(config, { localBuild: process.argv.includes('--update') }).succeeded) continue;
  console.error(
    `The API of ${file} differs from docs/api/${name}.api.md. If that is meant: npm run check:api -- --update`,
  );
  process.exitCode = 1;
}

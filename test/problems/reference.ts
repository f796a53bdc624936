import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The path of outside data beside the repository, or undefined, with a notice, where it is absent. */
export function reference(name: string): string | undefined {
  const path = fileURLToPath(new URL(`../../../shared/reference/${name}`, import.meta.url));
  if (existsSync(path)) return path;
  console.warn(`Skipping the tests that need ../shared/reference/${name}: it is absent.`);
  return undefined;
}

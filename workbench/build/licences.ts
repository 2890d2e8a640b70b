import { readdirSync } from 'node:fs';
import { packageFile, packagePath } from '../../templates/files.js';

/** The licence of each package that a bundle has code of, given the paths of its sources. */
export function licencesOf(sources: readonly string[]): string {
  const folders = new Set(sources.flatMap((source) => /^[^:]*node_modules\/(@[^/]+\/)?[^/]+/.exec(source)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(packageFile(folder, 'package.json'));
    const file = readdirSync(packagePath(folder)).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version}\n\n${file ? packageFile(folder, file).trim() : license}\n`;
  });
  return notices.join(`\n${'-'.repeat(80)}\n`);
}

/** What the steps of the build share. */
import { readdirSync } from 'node:fs';
import { type BuildOptions, build, type Metafile } from 'esbuild';
import { packageFile, packagePath } from '../../templates/files.js';

export const RULE = `\n${'-'.repeat(80)}\n`;

export async function bundle(options: BuildOptions): Promise<Metafile> {
  return (await build({ absWorkingDir: packagePath(), bundle: true, target: 'es2022', ...options, metafile: true }))
    .metafile;
}

/** The licence and the notice of each package that a bundle has code of, given the paths of its sources. */
export function licencesOf(sources: readonly string[]): string {
  const folders = new Set(sources.flatMap((source) => /^[^:]*node_modules\/(@[^/]+\/)?[^/]+/.exec(source)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(packageFile(folder, 'package.json'));
    const files = readdirSync(packagePath(folder)).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    const texts = files.map((file) => packageFile(folder, file).trim());
    return `${name} ${version}\n\n${texts.join('\n\n') || license}\n`;
  });
  return notices.join(RULE);
}

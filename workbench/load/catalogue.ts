import { readdirSync } from 'node:fs';
import { folded } from '../../generator/declare/keys.js';
import { packageFile, packagePath } from '../../templates/files.js';

export function catalogueNames(): string[] {
  return readdirSync(packagePath('schemes'))
    .filter((file) => file.endsWith('.yaml'))
    .map((file) => file.slice(0, -'.yaml'.length))
    .sort();
}

/** The names of the entries under the title of each group, in the order in which they are shown. */
export function catalogueGroups(): [title: string, names: string[]][] {
  return Object.entries(JSON.parse(packageFile('schemes', 'groups.json')));
}

export function catalogueFile(name: string): string | undefined {
  return catalogueNames().includes(folded(name)) ? packagePath('schemes', `${folded(name)}.yaml`) : undefined;
}

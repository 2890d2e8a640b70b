import { readdirSync } from 'node:fs';
import { folded } from '../../generator/declare/keys.js';
import { packagePath } from '../../templates/files.js';

export function catalogueNames(): string[] {
  return readdirSync(packagePath('schemes'))
    .filter((file) => file.endsWith('.yaml'))
    .map((file) => file.slice(0, -'.yaml'.length))
    .sort();
}

export function catalogueFile(name: string): string | undefined {
  return catalogueNames().includes(folded(name)) ? packagePath('schemes', `${folded(name)}.yaml`) : undefined;
}

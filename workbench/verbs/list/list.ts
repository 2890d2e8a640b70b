import type { Declaration } from '../../../generator/declare/schema.js';
import { citationOf } from '../../../generator/discretise/summary.js';
import { catalogueFile, catalogueGroups, catalogueNames } from '../../load/catalogue.js';
import { load } from '../../load/load.js';

export interface CatalogueEntry {
  readonly name: string;
  readonly title: string;
  readonly group?: string;
  readonly equation: string[];
  readonly source?: string;
}

export async function list(): Promise<{ schemes: CatalogueEntry[] }> {
  const groups = catalogueGroups();
  const schemes = catalogueNames().map((name) => {
    const { title = '', equation, source } = load(catalogueFile(name) as string).declared as Declaration;
    const [group] = groups.find(([, names]) => names.includes(name)) ?? [];
    return { name, title, group, equation: [equation].flat(), source: citationOf(source) };
  });
  return { schemes };
}

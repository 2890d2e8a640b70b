import { catalogueGroups } from '../../load/catalogue.js';
import type { CatalogueEntry } from './list.js';

const COLUMNS = 80;
/** The column at which the titles start. A longer name has a line to itself. */
const TITLE_COLUMN = 26;

function wrapped(text: string, width: number): string[] {
  return text.match(new RegExp(String.raw`\S.{0,${width - 1}}(?=\s|$)|\S+`, 'g')) ?? [''];
}

function entryLines({ name, title }: CatalogueEntry): string[] {
  const label = `  ${name}  `;
  const lines = [...(label.length > TITLE_COLUMN ? [''] : []), ...wrapped(title, COLUMNS - TITLE_COLUMN)];
  return lines.map((line, k) => `${(k ? '' : label).padEnd(TITLE_COLUMN)}${line}`.trimEnd());
}

export function formatList(schemes: readonly CatalogueEntry[], bold: (text: string) => string): string {
  const linesOf = (name: string): string[] => schemes.filter((entry) => entry.name === name).flatMap(entryLines);
  const blocks = catalogueGroups().map(([title, names]) => [bold(title), ...names.flatMap(linesOf)].join('\n'));
  return [...blocks, 'Run one with schemesmith run NAME, or start a file with extends: NAME.'].join('\n\n');
}

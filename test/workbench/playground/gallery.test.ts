import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packageFile, packagePath } from '../../../templates/files.js';
import { list, run } from '../../../workbench/index.js';
import { catalogueGroups, catalogueNames } from '../../../workbench/load/catalogue.js';
import { WITH_SETTINGS, without } from '../../../workbench/load/key-roles.js';
import { YamlText } from '../../../workbench/load/yaml.js';
import { withoutTables } from '../../../workbench/playground/entries.js';
import { OPENING_ENTRY } from '../../../workbench/playground/protocol.js';
import { formatList } from '../../../workbench/verbs/list/text.js';

test('each entry is in one group of schemes/groups.json, and has a picture from npm run gallery', () => {
  expect(
    catalogueGroups()
      .flatMap(([, names]) => names)
      .sort(),
  ).toEqual(catalogueNames());
  expect(catalogueNames().filter((name) => !existsSync(packagePath('templates', 'gallery', `${name}.png`)))).toEqual(
    [],
  );
});

test('the list fits 80 columns, and loses no word of a title', async () => {
  const { schemes } = await list();
  const text = formatList(schemes, String);
  expect(text.split('\n').filter((line) => line.length > 80)).toEqual([]);
  for (const { name, title } of schemes) expect(text.replace(/\s+/g, ' ')).toContain(`${name} ${title}`);
});

test('an entry without its tables is the same declaration otherwise', () => {
  for (const name of catalogueNames()) {
    const text = packageFile('schemes', `${name}.yaml`);
    expect(new YamlText(withoutTables(text), name).value).toEqual(
      without(new YamlText(text, name).value, WITH_SETTINGS),
    );
  }
});

test('the recording that the page opens with is that of its entry', async () => {
  const { x, stills } = JSON.parse(packageFile('templates', 'gallery', 'opening.json'));
  const [t, values] = stills.at(-1);
  const result = await run(OPENING_ENTRY, { set: { 'run.check': false } });
  expect([t, result.warnings]).toEqual([result.t, []]);
  // The recording joins the nodes by straight lines.
  expect(Math.max(...x.map((place, k) => Math.abs(result.at(place).u - values[k])))).toBeLessThan(0.03);
});

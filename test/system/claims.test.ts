import { expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { packageFile } from '../../templates/files.js';
import { audit } from '../../workbench/index.js';
import { catalogueNames } from '../../workbench/load/catalogue.js';

test.each(catalogueNames().filter((name) => parseYaml(packageFile('schemes', `${name}.yaml`)).claims))(
  'each claim of %s gets its expected verdict',
  async (name) => {
    const { claims } = await audit(name);
    expect(claims.map(({ label, verdict }) => [label, verdict])).toEqual(
      claims.map(({ label, expected }) => [label, expected]),
    );
  },
);

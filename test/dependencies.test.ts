import semver from 'semver';
import { expect, test } from 'vitest';
import { packageFile } from '../templates/files.js';

test('every locked package runs on every Node that we promise, as npm ci --engine-strict demands', () => {
  const promised = JSON.parse(packageFile('package.json')).engines.node;
  const { packages } = JSON.parse(packageFile('package-lock.json'));
  const unfit = Object.entries(packages).filter(
    ([, { engines }]) => engines?.node && !semver.subset(promised, engines.node),
  );
  expect(unfit.map(([name]) => name)).toEqual([]);
});

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { run } from '../../workbench/index.js';
import { scratchFolder } from '../support.js';
import { requirePackages } from './debian.js';

const READ = `
import json, sys, numpy
data = numpy.load(sys.argv[1] + '/solution.npz')
table = numpy.genfromtxt(sys.argv[1] + '/solution.csv', delimiter=',', names=True)
w = data['w']
print(json.dumps({
    't': data['t'].tolist(), 'x': data['x'].tolist(), 're': w[-1].real.tolist(), 'im': w[-1].imag.tolist(),
    'errors': abs(w - data['w_exact']).max(axis=1).tolist(),
    'agree': bool((table['w_re'] + 1j * table['w_im'] == w.ravel()).all()),
}))`;

beforeAll(() => requirePackages('python3-numpy'));

test('NumPy reads the archive and the table, to the last bit', async () => {
  const out = join(scratchFolder(), 'results');
  const { x, fields, history } = await run('schrodinger', { out, set: { 'run.end': 0.1 } });
  expect(JSON.parse(execFileSync('/usr/bin/python3', ['-c', READ, out], { encoding: 'utf8' }))).toEqual({
    t: history.map(({ t }) => t),
    x,
    ...fields.w,
    errors: history.map(({ errors }) => expect.closeTo(errors.w.linf, 15)),
    agree: true,
  });
});

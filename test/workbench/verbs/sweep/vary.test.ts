import { expect, test } from 'vitest';
import { load } from '../../../../workbench/load/load.js';
import { variantsOf } from '../../../../workbench/verbs/sweep/rows/combinations.js';
import { parseVary } from '../../../../workbench/verbs/sweep/rows/vary.js';
import { sbatchArguments } from '../../../../workbench/verbs/sweep/slurm/commands.js';

const variants = (...args) => variantsOf(load('rlw'), args.map(parseVary));

test.each([
  ['basis.degree=2, 3,5', [2, 3, 5]],
  ['basis.degree=0,2..4', [0, 2, 3, 4]],
  ['a=5..3', [5, 4, 3]],
  ['a=0.1..0.3:0.1', [0.1, 0.2, 0.3]],
  ['a=-1..0.2:.5', [-1, -0.5, 0]],
  ['a=0.4..0.05:x0.5', [0.4, 0.2, 0.1, 0.05]],
  ['a=1e-3..1:x10', [0.001, 0.01, 0.1, 1]],
  ['time=rk4,{kind: bdf, order: 2}', ['rk4', { kind: 'bdf', order: 2 }]],
  [
    'domain=[0, 1],[-1, pi]',
    [
      [0, 1],
      [-1, 'pi'],
    ],
  ],
  ['initial=if(x < 0, 1, 0),|x|,"a, b",pi/25', ['if(x < 0, 1, 0)', '|x|', 'a, b', 'pi/25']],
  ["equation=u' = 1,u'' = u'", ["u' = 1", "u'' = u'"]],
])('--vary %s', (argument, values) => {
  expect(parseVary(argument)[1]).toEqual(values);
});

test('the last --vary runs fastest; keys are tied, and named variants and mappings set several', () => {
  const rows = variants('use=KD,KB', 'use=CN2', 'mesh.h=run.dt=0.50,0.25', 'set={parameters.c: 0.03, run.end: 1}');
  expect(rows.map(({ declared }) => [declared.basis.degree, Number(declared.mesh.h), Number(declared.run.dt)])).toEqual(
    [
      [2, 0.5, 0.5],
      [2, 0.25, 0.25],
      [3, 0.5, 0.5],
      [3, 0.25, 0.25],
    ],
  );
  expect(rows[0].settings).toEqual({ use: 'KD CN2', 'mesh.h': 0.5, 'run.dt': 0.5, 'parameters.c': 0.03, 'run.end': 1 });
  expect(rows[0].declared).toMatchObject({ linearisation: 'rubin-graves', parameters: { c: 0.03, mu: 1 } });
  expect(variants('use=KB')[0].id).toBe(variants('basis.degree=2,3')[1].id);
});

test.each([
  [[], /something to vary/],
  [['basis.degree'], /no key, or no values/],
  [['a=1,,2'], /empty/],
  [['a={kind: bdf'], /brackets/],
  [['a=0.1..0.5'], /needs a step/],
  [['a=0:0.1:1'], /not a range/],
  [['a=1..2:0'], /does not reach/],
  [['a=1..8:x0.5'], /does not reach/],
  [['a=1..400', 'b=1..400'], /160000 rows/],
  [['linearisation=newton', 'linearization=picard'], /varied twice/],
  [['time.order=2,3', 'time=bdf'], /would undo/],
  [['use=KDD'], /Did you mean KD/],
  [['set=3'], /takes mappings/],
])('--vary %j is refused', (args, message) => {
  expect(() => variants(...args)).toThrow(message);
});

test('options for sbatch are split as a shell would, and may not take over the array', () => {
  expect(sbatchArguments(['--time=5 -p debug', '--comment=two words', '--mem 1G'])).toEqual([
    '--time=5',
    '-p',
    'debug',
    '--comment=two words',
    '--mem',
    '1G',
  ]);
  for (const option of ['--array=0-3', '-a 1', 'debug', '--chdir /'])
    expect(() => sbatchArguments([option])).toThrow(/cannot be passed on/);
});

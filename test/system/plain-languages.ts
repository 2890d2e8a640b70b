/** Calls plain programs in their own languages. A case is { scheme, set, members }, and gives those members of its result. */
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';

export const EXTENSIONS = { python: 'py', matlab: 'm', c: 'c', typescript: 'ts' };
export const STRICT_C = ['-std=c99', '-pedantic', '-Wall', '-Wextra', '-Werror', '-O1'];

export const output = (program, args, cwd) =>
  execFileSync(program, args, {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 2 ** 28,
    env: { ...process.env, OPENBLAS_NUM_THREADS: '1' },
  });
export const octave = (folder, ...args) => output('octave', ['--no-gui', '--quiet', '--norc', ...args], folder);

/** Each member is a line of numbers, and a failure is one line that starts with "failed". */
function parsed(text, { members }) {
  const lines = text.trim().split('\n');
  if (lines[0].startsWith('failed')) return { failure: lines.join(' ') };
  return Object.fromEntries(members.map((name, k) => [name, lines[k].trim().split(/\s+/).map(Number)]));
}

const inBatch = (text, cases) =>
  text
    .split('===\n')
    .slice(1)
    .map((part, k) => parsed(part, cases[k]));
const entries = ({ inputs = {} }) => Object.entries(inputs);

export function asModule(folder, stem) {
  const options = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
  writeFileSync(join(folder, `${stem}.mjs`), ts.transpile(readFileSync(join(folder, `${stem}.ts`), 'utf8'), options));
  return join(folder, `${stem}.mjs`);
}

/** Each takes cases { stem, members, inputs }, whose files are in the folder. Python and Octave take them all in one process. */
export const CALLERS = {
  python(folder, cases) {
    const calls = cases.map(
      (own) => `print("===")
try:
    import ${own.stem}
    result = ${own.stem}.solve(${entries(own).map(([name, value]) => `${name}=${value}`)})
    for name in ${JSON.stringify(own.members)}: print(*numpy.ravel(getattr(result, name)).tolist())
except Exception as error: print("failed", repr(error))`,
    );
    writeFileSync(join(folder, 'all_cases.py'), ['import numpy', ...calls].join('\n'));
    return inBatch(output('/usr/bin/python3', ['-B', 'all_cases.py'], folder), cases);
  },
  matlab(folder, cases) {
    const calls = cases.map(
      (own) => `disp('===');
try
  result = ${own.stem}(${entries(own).map(([name, value]) => `'${name}', ${value}`)});
  ${own.members.map((name) => `fprintf('%.17g ', result.${name}); fprintf('\\n');`).join(' ')}
catch problem
  disp(['failed ' problem.message]);
end`,
    );
    // Syntax that only Octave has is an error, so that MATLAB can read the programs too.
    const parse = cases.map(
      ({ stem }) =>
        `warning('error', 'Octave:language-extension'); f = @${stem}; nargin('${stem}'); warning('off', 'Octave:language-extension');`,
    );
    writeFileSync(join(folder, 'all_cases.m'), [...parse, ...calls].join('\n'));
    return inBatch(octave(folder, 'all_cases.m'), cases);
  },
  c(folder, cases) {
    return cases.map((own) => {
      const printed = own.members.map(
        (name) => `_Generic(result.${name}, Vector: vector, default: number)(result.${name});`,
      );
      const caller = `#define NO_MAIN
#include "${own.stem}.c"
void number(double value) { printf("%.17g\\n", value); }
void vector(Vector v) { for (int i = 0; i < v.n; i++) printf("%.17g ", v.at[i]); printf("\\n"); }
int main(void) {
  Inputs given = DEFAULTS; ${entries(own)
    .map(([name, value]) => `given.${name} = ${value};`)
    .join(' ')}
  Result result = solve(given); ${printed.map((line) => `__extension__ ${line}`).join(' ')}
  release(NULL);
}`;
      writeFileSync(join(folder, 'caller.c'), caller.replaceAll(/\b(number|vector)(?=[(,)])/g, 'print_$1'));
      try {
        output('gcc', [...STRICT_C, 'caller.c', '-o', 'caller', '-lm'], folder);
        return parsed(output(join(folder, 'caller'), [], folder), own);
      } catch (error) {
        return { failure: error.stderr || error.message };
      }
    });
  },
  async typescript(folder, cases) {
    const results = [];
    for (const own of cases) {
      try {
        const result = (await import(pathToFileURL(asModule(folder, own.stem)).href)).solve(own.inputs);
        results.push(Object.fromEntries(own.members.map((name) => [name, [result[name]].flat()])));
      } catch (error) {
        results.push({ failure: error.message });
      }
    }
    return results;
  },
};

/** What a plain program must return for a result of run, each with the size that its round-off is measured by. */
export function expectedOf({ x, fields, errors, invariants, history, steps }) {
  const largest = (values) => Math.max(...values.map(Math.abs));
  const all = [['x', x, largest(x)]];
  for (const [name, values] of Object.entries(fields)) {
    const parts = Array.isArray(values) ? { [name]: values } : { [`${name}_re`]: values.re, [`${name}_im`]: values.im };
    const size = largest(Object.values(parts).flat());
    all.push(...Object.entries(parts).map(([label, part]) => [label, part, size]));
    if (errors[name])
      all.push(
        [`${name}_error`, [errors[name].linf], size],
        [`${name}_l2_error`, [errors[name].l2], size * Math.sqrt(x.at(-1) - x[0])],
      );
  }
  for (const [name, value] of Object.entries(invariants)) {
    const size = Math.max(Math.abs(value), 1);
    all.push([name, [value], size], ...(steps > 0 ? [[`${name}_start`, [history[0].invariants[name]], size]] : []));
  }
  return all.map(([name, values, size]) => ({ name: name.replace(/\W+/g, '_'), values, size }));
}

/** The largest relative difference from what is expected, and the member that has it. */
export function worstMiss(expected, result) {
  if (result.failure) return { miss: Number.POSITIVE_INFINITY, name: result.failure };
  const misses = expected.map(({ name, values, size }) => {
    const differences = values.map((value, m) => Math.abs(value - result[name][m]) / (size || 1));
    const isWhole = result[name].length === values.length && differences.every(Number.isFinite);
    return { name, miss: isWhole ? Math.max(...differences) : Number.POSITIVE_INFINITY };
  });
  return misses.reduce((a, b) => (b.miss > a.miss ? b : a));
}

/** Solves a problem with nothing but the printed derivation: its fit, its recurrence and its end rows. */
import { Matrix, solve } from 'ml-matrix';
import { gaussRule } from '../../../../runtime/numbers/gauss.js';
import { entryAt, evaluator, formulasIn, indexOf, OPERATIONS, parsed } from './printed.js';

const IN_NUMBERS = {
  number: Number,
  entry: ({ value }, index) => Number(entryAt(value, index) ?? 0),
  apply: (name, args) => (name === 'pi' ? Math.PI : (OPERATIONS[name] ?? Math[name])(...args)),
};
const GAUSS = gaussRule(8);

/** The coefficients of a polynomial of degree 5 or less, from its values. */
function polynomialOf(at) {
  const nodes = [0, 0.2, 0.4, 0.6, 0.8, 1];
  return solve(
    new Matrix(nodes.map((z) => nodes.map((_, k) => z ** k))),
    Matrix.columnVector(nodes.map(at)),
  ).to1DArray();
}

const slopeOf = (terms) => terms.slice(1).map((term, k) => (k + 1) * term);

/** The domain is [0, 1]. `data(field, order, x)` gives the initial data. Returns the values of the first field at the knots. */
export function solvedAsPrinted(derived, { cells: N, dt: declaredStep, steps, passes, parameters, data }) {
  const { document, names } = derived;
  const h = 1 / N;
  const fields = Object.entries(names.fields);
  const isPeriodic = /periodic/.test(document);
  const [, from = '0', to = isPeriodic ? 'N-1' : 'N'] = /B\[j\]\(x\), j, (\S+), (\S+)\)/.exec(document) ?? [];
  const [first, last] = [from, to].map((end) => indexOf(parsed(end), { N }));
  const size = last - first + 1;
  const levels = [];
  let [unknown, known, latest, step, dt] = [];
  const coefficient = (vector, field, j) => vector[field * size + (isPeriodic ? (j + 9 * N) % N : j - first)] ?? 0;

  const pieces = formulasIn(document, 'Basis').flatMap((formula) => {
    const [, shift = 0, text] = /^B\[m([-+]\d)?\] = (.*)/.exec(formula) ?? [];
    const inCell = evaluator(derived, IN_NUMBERS, ({ name }, _, scope) => scope[name]);
    return text ? { shift: Number(shift), terms: polynomialOf((xi) => inCell(text, { xi })) } : [];
  });
  /** On a knot, the cell to its right counts, but at the right end. */
  const cellOf = (x) => (isPeriodic ? Math.floor(x * N + 1e-9) : Math.min(N - 1, Math.floor(x * N + 1e-9)));
  function basis(j, order, x) {
    let terms = pieces.find(({ shift }) => cellOf(x) + shift === j)?.terms ?? [];
    for (let k = 0; k < order; k++) terms = slopeOf(terms);
    return terms.reduce((total, term, k) => total + term * (x * N - cellOf(x)) ** k, 0) / h ** order;
  }
  function fieldAt(vector, field, order, { x, m }) {
    if (pieces.length > 0)
      return pieces.reduce(
        (total, { shift }) =>
          total + coefficient(vector, field, cellOf(x) + shift) * basis(cellOf(x) + shift, order, x),
        0,
      );
    const difference = formulasIn(document, 'Knot values').find((formula) =>
      formula.includes(`_${'x'.repeat(order)}(`),
    );
    return order === 0 ? coefficient(vector, field, m) : evaluate(difference.split(' = ')[1], { m, vector, field });
  }

  const evaluate = evaluator(derived, IN_NUMBERS, (node, index, scope, value) => {
    const { name, primes, args } = node;
    const constants = { h, dt, x: scope.x, t: dt * (scope.time ?? step + 1), ...parameters };
    if (name === 'x' || name === 't' ? !index : name in constants) return constants[name];
    if (name === 'x' || name === 't') return index[0] * (name === 'x' ? h : dt);
    if (name === 'B' || name === 'W') return basis(index[0], primes, args ? value(args[0], scope) : scope.x);
    if (name === 'integral') {
      const points = pieces.flatMap(({ shift }) =>
        [...GAUSS.positions].map((z, q) => [(scope.m - shift + z) * h, GAUSS.weights[q] * h]),
      );
      return points.reduce((total, [x, weight]) => total + weight * value(args[0], { ...scope, x }), 0);
    }
    const [, tilde, stem, derivative = ''] = /^(~?)(\w+?)(?:_(x+))?$/.exec(name);
    if (stem in names.fields) return data(stem, derivative.length, value(args[0], scope));
    const field = scope.field ?? fields.findIndex(([, letters]) => Object.values(letters).includes(stem));
    if (field < 0) return undefined;
    const level = node.level && indexOf(node.level, scope);
    const vector = scope.vector ?? (tilde ? known : (levels[level] ?? unknown));
    return index ? coefficient(vector, field, index[0]) : fieldAt(vector, field, derivative.length, scope);
  });

  const rangeOf = (text) =>
    /m\s+=\s+(\S+),\s+\.\.\.,\s+([-+\w]+)/
      .exec(text)
      ?.slice(1)
      .map((end) => indexOf(parsed(end), { N }));
  /** A row for each m in the range, at the point where it is collocated. */
  function rowsOf(formula, [lowest, highest] = [0, 0], inCell = 0) {
    const [left, right] = formula.split(',  ')[0].split(' = ');
    return Array.from(
      { length: highest - lowest + 1 },
      (_, k) => () => evaluate(`${left} - (${right})`, { m: lowest + k, x: (lowest + k + inCell) * h, n: step, N }),
    );
  }
  /** The rows are linear, so that their values at 0 and at the unit vectors give the system. */
  function solution(rows, count) {
    const at = (place) => {
      unknown = Array.from({ length: count }, (_, k) => Number(k === place));
      return rows.map((row) => row());
    };
    const rest = at(-1);
    const columns = unknown.map((_, place) => at(place).map((entry, k) => entry - rest[k]));
    if (rows.length !== count) throw new Error(`${rows.length} rows are printed for ${count} unknowns`);
    return solve(new Matrix(columns).transpose(), Matrix.columnVector(rest).neg()).to1DArray();
  }

  const isRow = (formula) => fields.some(([, own]) => formula.split(' = ')[0].includes(`${own.coefficients}[`));
  const fit = formulasIn(document, 'Initial fit').filter(isRow);
  const alike = fields
    .slice(/fitted alike/.test(document) ? 0 : fields.length - 1)
    .map(([name, own], _, all) =>
      fit.map((formula) =>
        all.length > 1
          ? formula.replaceAll(fields[0][1].coefficients, own.coefficients).replace(/= [a-z]/, `= ${name}`)
          : formula,
      ),
    );
  levels.push(
    solution(
      alike.flat().flatMap((formula) => rowsOf(formula, rangeOf(formula))),
      size * fields.length,
    ),
  );

  const kept = isPeriodic ? [0, N - 1] : rangeOf(document.split('are taken for')[1]);
  const inCell = /collocate .* at x\[m\+1\/2\]/.test(document) ? 0.5 : 0;
  const rows = [
    ...formulasIn(document, 'Recurrence')
      .slice(0, fields.length)
      .flatMap((formula) => rowsOf(formula, kept, inCell)),
    ...formulasIn(document, 'Closure')
      .filter(isRow)
      .flatMap((formula) => rowsOf(formula)),
  ];
  function advanced(length) {
    [dt, known] = [length, levels[step]];
    for (let pass = 0; pass < passes; pass++) {
      latest = solution(rows, size * fields.length);
      known = /mean of the solution/.test(document.replaceAll('\n', ' '))
        ? latest.map((value, k) => (value + levels[step][k]) / 2)
        : latest;
    }
    return latest;
  }
  step = 0;
  if (/step of\s+length\s+0/.test(document)) levels[0] = advanced(0);
  for (; step < steps; step++) levels.push(advanced(declaredStep));
  return Array.from({ length: N }, (_, m) => fieldAt(latest, 0, 0, { x: m * h, m }));
}

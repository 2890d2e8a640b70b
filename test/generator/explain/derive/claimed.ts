/** The printed recurrence of a scheme, as claims for `audit`. */
import { audit, derive } from '../../../../workbench/index.js';
import { entryAt, evaluator, formulasIn, indexOf, parsed } from './printed.js';

const IN_TEXT = {
  number: (text) => text,
  entry(array, index) {
    const width = JSON.stringify(array).includes('ratio') ? `(h/ratio^${index[0]})` : 'h';
    return entryAt(array.exact, index) ? `(${entryAt(array.exact, index).replace(/\bh\b/g, width)})` : '0';
  },
  apply(name, args) {
    if (!args) return name;
    if (/^\w/.test(name)) return `${name}(${args})`;
    const [a, b] = args;
    if (name === '*' && b === '0') return b;
    return name === '+' && args.includes('0') ? (args.find((arg) => arg !== '0') ?? '0') : `((${a})${name}(${b}))`;
  },
};

/** Each coefficient of the recurrence with the unknown that it multiplies, whether the row is listed or summed. */
const TERM = /(\w+)(\[\w\])?\*(\w+)\[[mr]([-+]\w+)?\](?:\^\(?(n(?:[-+]\d)?)\)?)?(?:, \w, (-?\d+), (-?\d+))?/g;

/** Nothing if a coefficient holds an integral, or if the scheme has no single closed recurrence. */
function claimsOf(derived) {
  const { document, recurrence, names, integrals } = derived;
  const formulas = formulasIn(document, 'Recurrence\n');
  const fields = Object.entries(names.fields);
  const lines = formulas.slice(0, fields.length);
  const hasIntegral = formulas.some((formula) => /^\w+\[j\] = .*(integral\(|\]\^\(\d\))/.test(formula));
  if (recurrence.length !== fields.length || lines.length === 0 || hasIntegral || derived.caputo) return [];
  const [{ offset, entries }] = recurrence[0].blocks;
  const terms = lines.map((line) =>
    [...line.matchAll(TERM)].filter(([, , , name]) => fields.some(([, own]) => own.coefficients === name)),
  );
  const first = Math.min(...terms.flat().map(([, , , , shift = 0, , from]) => Number(from ?? shift)));
  const weights = integrals[0]?.exact.length;

  const evaluate = evaluator(derived, IN_TEXT, ({ name, primes, args }, index, scope, value) => {
    const [, stem, hat, derivative = ''] = /^~?(\w+?)(hat)?(_x+)?$/.exec(name);
    if (stem === 'x' && index) return 'x';
    if (stem === 't' && index) return `(t + ${index[0]}*dt)`;
    if (stem === 't' && scope.time !== undefined) return `(t + ${scope.time}*dt)`;
    if (args?.[0].name === 'x' && args[0].index) return value(tabled(document, primes, index[0]), scope);
    const [field, own] = fields.find(([, letters]) => Object.values(letters).includes(stem)) ?? [];
    if (hat) return `${field}${derivative}${index[0] - Math.floor((weights - 1) / 2) + weights}`;
    if (!field || !index) return field && field + derivative;
    const place = index[0] - first + offset;
    return own.coefficients === stem ? `${field}_${place < 0 ? 'm' : 'p'}${Math.abs(place)}` : undefined;
  });
  return terms.flatMap((ofLine, equation) => {
    const rows = new Map();
    for (const [, nu, isSummed, name, shift = 0, level = 'n+1', from, to] of ofLine) {
      const key = `${fields.find(([, own]) => own.coefficients === name)[0]} ${level}`;
      const row =
        rows.get(key) ??
        rows
          .set(
            key,
            entries.map(() => '0'),
          )
          .get(key);
      for (let j = Number(from ?? shift); j <= Number(to ?? shift); j++)
        row[j - first] = evaluate(isSummed ? `${nu}[j]` : nu, { j, m: 0, r: 0, n: 0 });
    }
    return [...rows].map(([level, printed]) => ({ label: level, recurrence: level, equation, printed, factor: 1 }));
  });
}

/** A value of the basis, from the last table of them. */
function tabled(document, order, column) {
  const [heading, ...rows] = document
    .split(/^Table \d+\..*\n/m)
    .at(-1)
    .split('\n')
    .map((line) => line.trim().split(/\s+/));
  const place = heading.findIndex((cell, k) => k > 0 && indexOf(parsed(cell), { m: 0, r: 0 }) === column);
  return parsed(rows[order][place] ?? '0');
}

/** The verdict on the row of each field and level. `slip` changes the text before it is read. */
export async function verdictsOn(scheme, set = {}, slip = (text) => text) {
  const derived = await derive(scheme, { set, format: 'text', closedForms: true });
  const claims = claimsOf({ ...derived, document: slip(derived.document) });
  return claims.length > 0 ? (await audit(scheme, { set: { ...set, claims } })).claims : [];
}

/** The nonlinear terms of an old level stand beside its row, in g, where audit cannot see them. It then says so. */
export const isConfirmed = ({ label, verdict, hint }) =>
  verdict === 'right' ||
  (!label.endsWith('n+1') && verdict === 'undecided' && /only the linear terms of the old level/.test(hint));

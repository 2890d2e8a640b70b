/** The recurrence as a paper would print it. */

import { commonFactors } from '../../algebra/closed-form.js';
import { collect } from '../../algebra/collect.js';
import { DT, type Expr, H, type Jet, jet, multiply, negate, sum, xOrder, ZERO } from '../../algebra/expression.js';
import { latexName } from '../../algebra/latex.js';
import { jetName, toText } from '../../algebra/print.js';
import { dependsOn, hasJets, leavesOf, mapJets } from '../../algebra/traverse.js';
import { isDense } from '../../choices/bases/basis.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import { arrayName } from '../../discretise/elements/integrals.js';
import { type Summand, tested } from '../typeset/summands.js';
import { type Item, type Notation, type Phrase, prose, type Section } from './document.js';
import type { ArrayLayout } from './layout.js';
import { knownState, withTilde } from './linearisation-section.js';
import { hasOneStage, type Level, levelOf, type Recurrence, recurrencesOf } from './recurrence.js';
import { Rows } from './rows.js';

/** Longer closed forms get a name. */
const LONGEST_INLINE = 30;

const shifted = (base: string, offset: number): string =>
  offset === 0 ? base : `${base}${offset > 0 ? '+' : ''}${offset}`;

/** The mark of a level in text and in LaTeX; the known state has a tilde. */
function marked(text: string, latex: string, level: Level | undefined, isFractional = false): [string, string] {
  if (level === undefined) return [`~${text}`, withTilde(latex)];
  if (typeof level === 'number')
    return [level ? `${text}^(${shifted('n', level)})` : `${text}^n`, `${latex}^{${shifted('n', level)}}`];
  if (level === 'rate' && isFractional) return [`caputo(${text})`, `\\mathrm{D}_t {${latex}}`];
  return level === 'rate' ? [`(${text})_t`, `\\partial_t {${latex}}`] : [text, latex];
}

export function recurrenceSection(discretisation: Discretisation, notation: Notation, layout: ArrayLayout): Section {
  const { weight, mesh, problem, basis } = discretisation;
  const title = hasOneStage(discretisation) ? 'Recurrence' : 'Recurrence, before time is discretised';
  if (isDense(basis)) return { title, items: [] };
  if (!Rows.exist(discretisation)) {
    const reason =
      weight.kind === 'least-squares'
        ? 'The weights are the linearised step applied to the basis'
        : (problem.orders?.length ?? 0) > 1
          ? 'The equation has two orders in time'
          : 'The rows differ from cell to cell';
    const text = `${reason}, so there is no closed recurrence: the solver forms each row from the weak form above.`;
    return { title, items: [prose(text)] };
  }

  const named = new Map<Expr, Expr>();
  const known = new Set<Expr>();
  const remember = (symbol: Expr): Expr => {
    known.add(symbol);
    return symbol;
  };
  const coefficientOf = (field: string, place: string, level: Level | undefined): Expr =>
    notation.symbol(...marked(`${field}[${place}]`, latexName(`${field}[${place}]`), level, !!problem.orders));
  const coefficient = (field: string, offset: number, level: Level | undefined): Expr =>
    coefficientOf(field, shifted(basis.stride > 1 ? `${basis.stride}m` : 'm', offset), level);
  const valueAt = (node: Jet, cell = ''): Expr => {
    const [field, level] = levelOf(node);
    const name = jetName({ ...node, field });
    const latex = latexName(field, 'x'.repeat(xOrder(node)));
    if (node.role !== 'lumped') return notation.symbol(...marked(name, latex, level, !!problem.orders));
    const [text, inner] = marked(`mean${cell}(${name})`, latex, level);
    return notation.symbol(text, `\\operatorname{mean}_{${cell}}(${inner})`);
  };
  const rows = new Rows(discretisation, {
    known: (node, offset) => remember(coefficient(node.field, offset, undefined)),
    lumped: (node, cell) => remember(valueAt(node, String(cell))),
    entry(derivatives, row, offsets, value) {
      if (toText(value).length <= LONGEST_INLINE) return value;
      const index = `${basis.stride > 1 ? `${row};` : ''}${offsets}`;
      const digits = arrayName(derivatives).slice(1);
      const name = notation.symbol(`R${digits}[${index}]`, `R_{${digits.replaceAll('_', ',')}}[${index}]`);
      named.set(name, value);
      return name;
    },
  });

  const display = (expr: Expr): Expr => mapJets(expr, (node) => valueAt(node));
  // Terms with the same parameters stay together, with their common factor in front.
  const tidy = (entry: Expr): Expr => {
    const varies = (node: Expr): boolean =>
      hasJets(node) || [...leavesOf(node)].some((leaf) => known.has(leaf) || named.has(leaf));
    const groups = new Map<Expr, Expr[]>();
    for (const { coefficient: scale, part } of collect(entry, varies)) {
      const key = multiply(
        ...[...leavesOf(scale)].filter((leaf) => leaf === DT || problem.parameters.has(leaf)),
        ...(varies(part) ? [] : [part]),
      );
      groups.set(key, [...(groups.get(key) ?? []), multiply(scale, part)]);
    }
    const factored = (group: Expr): Expr => (dependsOn(group, ...known) ? multiply(...commonFactors(group)) : group);
    return display(sum([...groups.values()].map((terms) => layout.short(factored(sum(terms))))));
  };
  const equationOf = ({ blocks, rest }: Recurrence): Item => {
    const summands = (onLeft: boolean): Summand[] =>
      blocks
        .filter(({ level }) => (level === 1 || level === 'rate') === onLeft)
        .flatMap(({ field, level, entries }) =>
          entries.flatMap((entry, place): Summand[] => {
            if (entry === ZERO) return [];
            const subject = coefficient(field, rows.offsetOf(place), problem.isSteady ? 'now' : level);
            return [[tidy(onLeft ? entry : negate(entry)), subject]];
          }),
        );
    const others = rest.flatMap((expr, weightOrder): Summand[] =>
      expr === ZERO ? [] : [[tested(display(negate(expr)), weightOrder)]],
    );
    return { kind: 'equation', left: summands(true), right: [...summands(false), ...others] };
  };

  const recurrences = recurrencesOf(discretisation, rows);
  const equations = recurrences.flatMap((recurrence) => {
    const row = basis.stride > 1 ? `, row ${recurrence.row} of the cell` : '';
    const heading = prose(`The equation of ${problem.fields[recurrence.equation].name}${row}:`);
    return [...(recurrences.length > 1 ? [heading] : []), equationOf(recurrence)];
  });
  const spellings = [...notation.latex.keys()].map((symbol) => toText(symbol));
  const [{ name }] = problem.fields;
  const notes: (Phrase[] | false)[] = [
    [
      coefficientOf(name, 'j', 'now'),
      ' is a coefficient of the basis, and ',
      jet(name),
      ' with no index the function itself.',
    ],
    spellings.some((text) => text.startsWith('~')) && [
      ' A tilde marks the known state, ',
      ...knownState(discretisation, notation),
      '.',
    ],
    spellings.some((text) => text.includes('mean')) && [
      ' ',
      notation.symbol('mean1, mean2, ...', '\\operatorname{mean}_1, \\operatorname{mean}_2, \\dots'),
      ' are the lumped values on the cells that the row touches, from the left.',
    ],
    mesh.kind === 'geometric' && [' ', H, ' is the width of the last of those cells.'],
    named.size > 0 && [
      ' ',
      notation.symbol('R'),
      ' is an element array assembled into a row, by the offsets of its coefficients.',
    ],
  ];
  const definitions = layout.listed(
    [...named].sort(([a], [b]) => toText(a).localeCompare(toText(b), 'en', { numeric: true })),
  );
  const row = prose('Row ', notation.symbol('m'), ' of the interior:');
  return { title, items: [prose(...notes.flatMap((note) => note || [])), ...definitions, row, ...equations] };
}

import { DT, type Expr, jet, multiply, splitPower, ZERO } from '../../../algebra/expression.js';
import { separated } from '../../../algebra/lists.js';
import { dependsOn, hasJets } from '../../../algebra/traverse.js';
import { fieldsOfSpace } from '../../../problem/border.js';
import { equations, type Inline, interleaved, type Maths } from '../../typeset/blocks.js';
import { offsetsOf, testBasisOf } from '../indices.js';
import { isFullyDiscrete, linearStep, type StepBlock, type StepTerm } from '../linear-step.js';
import { added, both, byPowersOfStep, type Marks, marked, primed, shifted, summed } from '../notation.js';
import { generalEntry, hasPointRows } from '../point-values.js';
import { hasClosedForms } from '../tables.js';
import type { SectionWriter, Writing } from '../writing.js';
import {
  atPoint,
  collocatedValue,
  columnOf,
  integratedValue,
  listedValues,
  Multipliers,
  sharedFactors,
} from './multipliers.js';

/** A row of more terms than this is written as sums over j. */
const MOST_LISTED_TERMS = 12;
/** Known terms of more characters than this get a name. */
const LONGEST_INLINE = 36;

export interface PrintedRecurrence {
  /** A line for each equation. */
  readonly lines: readonly Maths[];
  readonly definitions: readonly Maths[];
  /** If the rows are listed term by term and there is one equation: what multiplies the unknown at each offset. */
  readonly unknownRow?: readonly (Maths | undefined)[];
  readonly isListed: boolean;
  /** Whether the matrix is the same in every solve. */
  readonly hasConstantMatrix: boolean;
  /** Whether a coefficient or a known term holds the fields. */
  readonly hasFields: boolean;
}

/** Terms that are not written out, at the point of a row or against its weight. */
function tested(writing: Writing, byWeightOrder: readonly Expr[]): Maths[] {
  const { discretisation, names, formula } = writing;
  return byWeightOrder.flatMap((expr, weightOrder) => {
    if (expr === ZERO) return [];
    if (!testBasisOf(discretisation)) return writing.of(byPowersOfStep(atPoint(writing, expr)));
    const factors = sharedFactors(expr);
    const [scale, rest] = separated(factors, (factor) => factor.kind === 'number' || splitPower(factor)[0] === DT);
    const integrand = formula`${primed(names.weight, weightOrder, names.row)}*${writing.factor(multiply(...rest))}`;
    return writing.term([multiply(...scale), writing.integral(integrand)]);
  });
}

function marksOf(writing: Writing, { level }: StepBlock): Marks {
  return typeof level === 'number' ? { level: writing.level(level) } : level === 'rate' ? { accent: 'dot' } : {};
}

const printed = new WeakMap<Writing, PrintedRecurrence>();

function printedRecurrence(writing: Writing): PrintedRecurrence {
  const { discretisation, names, formula } = writing;
  const steps = fieldsOfSpace(discretisation.problem).map((_, equation) => linearStep(writing, equation));
  const offsets = offsetsOf(discretisation);
  const isCollocated = !testBasisOf(discretisation);
  const isListed =
    isCollocated &&
    offsets &&
    hasPointRows(discretisation) &&
    steps.every(({ blocks }) => blocks.length * offsets.length <= MOST_LISTED_TERMS);
  const multipliers = new Multipliers(writing);
  const [definitions, others]: Maths[][] = [[], []];
  const rows: (Maths | undefined)[][] = [];
  const nameOf = (value: Maths, index = ''): Maths => {
    const name = marked(`${names.multiplier}${definitions.length + 1}`, { index });
    definitions.push(formula`${name} = ${value}`);
    return name;
  };
  const termsOf = (block: StepBlock): Maths[] => {
    const subject = (index: string): Maths => writing.coefficient(block.field, index, marksOf(writing, block));
    if (isListed) {
      const row = listedValues(writing, block, multipliers.atPoint(block, true)).map((value) => value && nameOf(value));
      rows.push(row);
      return row.flatMap((name, k) => (name ? formula`${name}*${subject(shifted(names.row, offsets[k]))}` : []));
    }
    const value = isCollocated
      ? collocatedValue(writing, block, multipliers.atPoint(block, false))
      : integratedValue(writing, block);
    const limits = offsets ? [`${offsets[0]}`, `${offsets.at(-1)}`] : [];
    return [summed(names.column, formula`${nameOf(value, names.column)}*${subject(columnOf(writing))}`, ...limits)];
  };
  const gathered = (terms: Maths[], letter: string, equation: number): Maths[] => {
    if ((added(terms).text as string).length <= LONGEST_INLINE) return terms;
    const name = marked(steps.length > 1 ? `${letter}${equation + 1}` : letter, { index: names.row });
    others.push(formula`${name} = ${added(terms)}`);
    return [name];
  };
  const lines = steps.map(({ blocks, known, unwritten }, equation) => {
    const [left, right] = [true, false].map((side) =>
      blocks.filter(({ isOnLeft }) => isOnLeft === side).flatMap(termsOf),
    );
    const nonlinear = tested(writing, unwritten);
    if (nonlinear.length > 0) left.push(...gathered(nonlinear, writing.letter('nonlinear terms', 'q', 'r'), equation));
    return formula`${added(left)} = ${added([...right, ...gathered(tested(writing, known), names.known, equation)])}`;
  });
  const unknowns = steps.flatMap(({ blocks }) =>
    blocks.filter(({ isOnLeft }) => isOnLeft).flatMap(({ terms }) => terms),
  );
  const varies = ({ multiplier }: StepTerm): boolean =>
    hasJets(multiplier) || dependsOn(multiplier, writing.time(1), writing.time(0.5));
  return {
    lines,
    definitions: [...definitions, ...multipliers.definitions(), ...others],
    unknownRow: steps.length === 1 && isFullyDiscrete(discretisation) ? rows[0] : undefined,
    isListed: !!isListed,
    hasConstantMatrix: !unknowns.some(varies),
    hasFields: steps.some(({ blocks, known, unwritten }) =>
      [...blocks.flatMap(({ terms }) => terms.map(({ multiplier }) => multiplier)), ...known, ...unwritten].some(
        hasJets,
      ),
    ),
  };
}

export function recurrenceOf(writing: Writing): PrintedRecurrence {
  if (!printed.has(writing)) printed.set(writing, printedRecurrence(writing));
  return printed.get(writing) as PrintedRecurrence;
}

/** What the symbols of the definitions mean, where no earlier section has said so. */
function remarksOn(writing: Writing): Inline[][] {
  const { discretisation, names, phrase } = writing;
  const { basis, weight, mesh, problem } = discretisation;
  const [{ name }] = problem.fields;
  const isCollocated = !testBasisOf(discretisation);
  const { hasFields } = recurrenceOf(writing);
  const hasOwnWeights = basis.pieces.length === 0 && !(hasClosedForms(discretisation) && offsetsOf(discretisation));
  const column = columnOf(writing);
  const remarks = [
    isCollocated &&
      hasFields &&
      phrase`The fields in these formulas are taken at ${problem.axes.length > 1 ? phrase`node ${marked(names.row)}` : writing.point}.`,
    isCollocated &&
      !recurrenceOf(writing).isListed &&
      writing.hasWritten(weight.kind === 'points' ? 'points' : 'knots') &&
      phrase`Table ${{ table: weight.kind === 'points' ? 'points' : 'knots' }} has the ${basis.pieces.length > 0 ? 'values of the basis' : 'weights'}.`,
    hasOwnWeights &&
      phrase`Here ${generalEntry(writing, jet(name, 1), column, both(''), `${names.row},${column}`)} is the weight of node ${both(column)} in the
      first derivative at node ${marked(names.row)}, and so on; for order 0 it is 1 at that node itself, and 0 at the others.`,
    !isCollocated &&
      hasFields &&
      discretisation.linearisation.lumping &&
      phrase`Cell ${marked(names.row)} is the one to the right of ${marked('x', { index: names.row })}.`,
    mesh.kind === 'moving' && phrase`The nodes and the weights of each level are those of the mesh at its time.`,
    weight.kind === 'points' &&
      basis.stride > 1 &&
      phrase`The points ${writing.point} are the ${basis.stride} Gauss points of each cell, numbered from the left.`,
    !isFullyDiscrete(discretisation) &&
      phrase`Here ${writing.coefficient(name, names.column, { accent: 'dot' })} is the time derivative of ${writing.coefficient(name, names.column)}. The rule ${{ ref: 'time-rule' }} is applied to this system.`,
  ];
  return remarks.filter((remark) => !!remark);
}

export const recurrenceSection: SectionWriter = (writing) => {
  const { discretisation, names, say, phrase } = writing;
  const { problem, time } = discretisation;
  const { lines, definitions } = recurrenceOf(writing);
  const isDiscrete = isFullyDiscrete(discretisation);
  const source = !isDiscrete || !time.rules ? 'the equation' : phrase`the rule ${{ ref: 'time-rule' }}`;
  const how = testBasisOf(discretisation)
    ? phrase`We put ${{ ref: 'expansion' }} into the weak form ${{ ref: 'weak-form' }}${isDiscrete && time.rules && phrase`, and apply ${source}`}.`
    : phrase`We collocate ${source} at ${problem.axes.length > 1 ? phrase`node ${marked(names.row)}` : writing.point}${writing.cited('Weight')}.`;
  const isLinearised =
    isDiscrete && writing.hasWritten('linearisation') && phrase` With ${{ ref: 'linearisation' }}, this`;
  const remarks = remarksOn(writing);
  const blocks = [
    say`${how}${isLinearised || ' This'} gives${lines.length > 1 && ', with a line for each equation,'} ${isDiscrete ? 'the recurrence' : 'the system'}`,
    { ...equations('recurrence', lines, ','), isUnbroken: true },
    say`where`,
    equations('coefficients', definitions),
    ...(remarks.length > 0 ? [say`${interleaved(remarks, ' ')}`] : []),
  ];
  return { title: isDiscrete ? 'Recurrence' : 'Recurrence, before time is discretised', blocks };
};

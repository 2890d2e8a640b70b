/** The size and the shape of the linear system that each solve has. */

import { toDouble } from '../../../algebra/evaluate.js';
import { divide, ZERO } from '../../../algebra/expression.js';
import { range } from '../../../algebra/lists.js';
import { isDense } from '../../../choices/bases/basis.js';
import { derivativeOrders } from '../../../discretise/weak-form.js';
import { intervalOf, lengthOf, SIDES, type Side } from '../../../problem/axes.js';
import { cellWidth } from '../../../problem/settings.js';
import { equations, type Inline, type Maths } from '../../typeset/blocks.js';
import { matrix } from '../closed-forms.js';
import { functionSpan, type Index, isCounted, moved, offsetsOf } from '../indices.js';
import { isFullyDiscrete } from '../linear-step.js';
import { both, marked } from '../notation.js';
import type { PointRow } from '../point-values.js';
import type { SectionWriter, Writing } from '../writing.js';
import { keptRows, linearRows } from './closure.js';
import { recurrenceOf } from './recurrence.js';

/** The cells of the small mesh on which the matrix is drawn, by the reach of a row, and the widest row that is drawn. */
const [LEAST_DRAWN_CELLS, WIDEST_DRAWN] = [4, 5];

const BLANK = both('');
const DOTS = both('...', '\\ddots');

/** The matrix on a small mesh, with dots for its middle row. Nothing unless each row is the recurrence or a linear condition. */
function picture(writing: Writing): Maths | undefined {
  const { discretisation } = writing;
  const { basis, problem, weak } = discretisation;
  const [row, offsets] = [recurrenceOf(writing).unknownRow, offsetsOf(discretisation)];
  const [left, right] = SIDES.map((side) => linearRows(writing, side));
  if (!row || !offsets || !left || !right || row.length > WIDEST_DRAWN) return undefined;
  const span = keptRows(discretisation, 0);
  const isOneSided = (side: Side, k: number): boolean =>
    derivativeOrders(weak).some((order) => (basis.knot(order)?.[side].length ?? 0) > Math.abs(span[k].extra));
  if (problem.conditions && SIDES.some(isOneSided)) return undefined;

  const cells = Math.max(LEAST_DRAWN_CELLS, problem.conditions ? 2 + span[0].extra - span[1].extra : row.length + 2);
  const numberOf = ({ perCell, extra }: Index): number => perCell * cells + extra;
  const [first, last] = functionSpan(basis, !problem.conditions).map(numberOf);
  const size = last - first + 1;
  const placed = (from: number, entries: readonly (Maths | undefined)[]): Maths[] =>
    range(size).map((column) => entries[(column + first - from + size) % size] ?? BLANK);
  const ofEnd = (own: PointRow): Maths[] =>
    placed(
      numberOf(own.first),
      own.entries.map((entry) => (entry === ZERO ? undefined : writing.of(entry))),
    );
  const [from, to] = span.map(numberOf);
  const interior = range(to - from + 1).map((k) =>
    placed(from + k + offsets[0], k === (to - from) >> 1 ? row.map((entry) => entry && DOTS) : row),
  );
  return matrix([...left.map(ofEnd), ...interior, ...right.toReversed().map(ofEnd)]);
}

/** "N+3 unknowns (43 on the declared mesh)" */
function sizePhrase(writing: Writing): Inline[] {
  const { discretisation, phrase } = writing;
  const { basis, problem, mesh } = discretisation;
  if (!isCounted(discretisation))
    return phrase`one unknown for each field and each ${basis.pieces.length > 0 ? 'function' : 'node'}`;
  const [first, last] = functionSpan(basis, !problem.conditions);
  const [count, fields] = [moved(last, 1 - first.extra), problem.fields.length];
  const width = cellWidth(mesh, intervalOf(problem));
  const cells = Math.round(toDouble(divide(lengthOf(problem.axes[0]), width), problem.parameters));
  const size = writing.index({ perCell: fields * count.perCell, extra: fields * count.extra });
  return phrase`${both(size)} unknowns (${fields * (count.perCell * cells + count.extra)} on the declared mesh)`;
}

function shapeSentence({ discretisation }: Writing): string {
  const { basis, problem } = discretisation;
  const offsets = offsetsOf(discretisation);
  const fields = problem.fields.length;
  if (basis.differentiation)
    return 'The matrix is dense. Unless it is small, it is not formed, and the system is solved by preconditioned GMRES.';
  if (isDense(basis)) return 'The matrix is dense.';
  const band = problem.conditions ? 'banded' : 'banded, but for its two corners, since the indices wrap round';
  const blocks = fields > 1 ? `blocks of size ${fields}` : 'entries';
  const order = fields > 1 ? 'With the unknowns of all fields taken index by index, the' : 'The';
  return `${order} matrix is ${band}.${offsets ? ` An interior row has at most ${offsets.length} ${blocks}.` : ''}`;
}

export const systemSection: SectionWriter = (writing) => {
  const { discretisation, say, phrase, formula } = writing;
  const { basis, problem, time, mesh } = discretisation;
  const rule = time.rules?.main;
  const { hasConstantMatrix } = recurrenceOf(writing);
  const rows = phrase`The rows ${{ ref: 'recurrence' }}${problem.conditions && ' and those of the ends'}`;
  const isDiscrete = isFullyDiscrete(discretisation);
  const stages = rule?.isExplicit
    ? ' The rule is explicit, so a stage solves only with the coefficients of the time derivatives.'
    : rule?.hasCoupledStages
      ? ` The ${rule.stages} stages are solved together, in a system ${rule.stages} times as large.`
      : rule?.exponential
        ? ' Its linear part gives the matrix L, whose functions are found from the Fourier modes of a periodic grid, or else from solves of this shape.'
        : ' Each stage solves a system of this shape.';
  const isFixed =
    rule && !rule.history && hasConstantMatrix && mesh.kind !== 'moving' && basis.radial?.use !== 'rational';
  const remark = isDiscrete ? isFixed && ' It is the same in every step, so it need be factored only once.' : stages;
  const drawn = picture(writing);
  const text = say`${rows} form a square system, with ${sizePhrase(writing)}. ${shapeSentence(writing)}${remark}${drawn && ' The system is'}`;
  if (!drawn) return { title: 'The whole system', blocks: [text] };
  const [first, last] = functionSpan(basis, !problem.conditions).map((index) =>
    writing.coefficient(problem.fields[0].name, writing.index(index), rule ? { level: writing.level(1) } : {}),
  );
  const [left, right] = [writing.letter('matrix', 'K'), writing.letter('right side', 'r', 'b')].map((letter) =>
    marked(letter),
  );
  const unknowns = formula`(${first}, ..., ${last})${both('^T', '^{T}')}`;
  const where = say`where ${right} holds the right sides of the rows, and each ${marked(writing.names.multiplier)} is that of its own row.`;
  const blocks = [
    text,
    equations('system', [formula`${left}*${unknowns} = ${right},  ${left} = ${drawn}`], ','),
    where,
  ];
  return { title: 'The whole system', blocks };
};

/** Claims about a whole step: the rows of its recurrence, and its amplification factor. */

import { divide, type Expr, type Jet, negate, ownSymbol, ZERO } from '../algebra/expression.js';
import { jetName } from '../algebra/print.js';
import { changeRole } from '../algebra/traverse.js';
import { amplificationOf, polynomialAt } from '../analyse/amplification.js';
import { FourierRows, PHASE, symbolicState } from '../analyse/linear.js';
import type { Formula } from '../declare/schema.js';
import { hasOneStage, recurrencesOf } from '../derive/recurrence.js';
import { Rows } from '../derive/rows.js';
import type { Subject } from './claim.js';
import { judgeEntries } from './entries.js';
import { examine } from './identity.js';
import { judgeResiduals, undecided } from './verdict.js';

const BLOCK = /^(?:(\S+) +)?n(?: *([-+]) *(\d+))?$/;

/** The new level stands on the left and the others on the right. u and u_x are of the known state; u1, u2, ... are lumped. */
export const recurrence: Subject = (reader) => {
  const { claim, discretisation } = reader;
  const { problem, basis } = discretisation;
  if (!Rows.exist(discretisation) || !hasOneStage(discretisation) || basis.stride > 1) {
    reader.refuse(
      'recurrence',
      'This scheme has no single closed recurrence.',
      'schemesmith derive shows what it has.',
    );
  }
  const names = new Map<string, Expr>();
  const named = (name: string): Expr => names.set(name, ownSymbol(name)).get(name) as Expr;
  const plain = ({ field, dx }: Jet): string => jetName({ field: field.split('@')[0], dx, dt: 0 });
  const rows = new Rows(discretisation, {
    known: (node, offset) => named(`${plain({ ...node, dx: 0 })}_${offset < 0 ? 'm' : 'p'}${Math.abs(offset)}`),
    lumped: (node, cell) => named(`${plain(node)}${cell}`),
    entry: (_, __, ___, value) => value,
  });
  const own =
    recurrencesOf(discretisation, rows)[claim.equation ?? 0] ??
    reader.refuse('equation', 'There is no such equation.', 'They are numbered from 0.');
  const blocks = [claim.recurrence as string | string[]].flat().map((text) => {
    const match = BLOCK.exec(text.trim());
    const [, field = problem.fields[own.equation].name, sign = '+', count = '0'] = match ?? [];
    if (!match || !problem.fields.some(({ name }) => name === field))
      reader.refuse(
        'recurrence',
        `${text} is not a level.`,
        'Write n+1, n or n-1, after the name of a field in a system.',
      );
    const level = Number(sign + count) + 0;
    const entries =
      own.blocks.find((block) => block.field === field && block.level === level)?.entries ??
      Array<Expr>(rows.window.width).fill(ZERO);
    return entries.map((entry) => (level === 1 ? entry : negate(entry)));
  });
  const read = reader.reader(['h', 'dt', 'fields', 'x', 't'], [...names]);
  const known = (text: Formula, ...keys: (string | number)[]): Expr =>
    changeRole(read(text, ...keys), 'value', 'frozen');
  const isList = Array.isArray(claim.recurrence);
  const at = (index: readonly number[]): Expr => (isList ? blocks[index[0]][index[1]] : blocks[0][index[0]]);
  return judgeEntries(
    reader,
    { shape: [...(isList ? [blocks.length] : []), rows.window.width], at },
    known,
    claim.printed,
    true,
  );
};

/** In the phase theta. A field's name stands for the constant state. Where a step has several factors, it must be one of them. */
export const amplification: Subject = (reader) => {
  const { claim, discretisation } = reader;
  const obstacle = FourierRows.obstacle(discretisation);
  const derived = obstacle
    ? undefined
    : amplificationOf(new FourierRows(discretisation, symbolicState(discretisation)));
  if (!derived || (!derived.factor && derived.rule))
    return undecided(obstacle ?? 'This scheme has no single factor or characteristic polynomial in closed form.');
  const read = reader.reader(
    ['h', 'dt', 'fields', 'i'],
    ['theta', 'θ', 'phase'].map((name) => [name, PHASE]),
  );
  const atState = (text: Formula): Expr => changeRole(read(text, 'amplification'), 'value', 'frozen');
  const { factor, polynomial } = derived;
  if (factor)
    return judgeEntries(
      reader,
      { shape: [], at: () => factor },
      (text, key) => (key === 'factor' ? read(text, key) : atState(text)),
      claim.amplification,
    );
  const residual = reader.withFixed(
    divide(polynomialAt(polynomial, atState(claim.amplification as Formula)), polynomial[polynomial.length - 1]),
  );
  const finding = examine(residual);
  return judgeResiduals(
    [residual],
    [finding],
    finding,
    finding.kind === 'nonzero' ? 'It is not a root of the characteristic polynomial.' : '',
  );
};

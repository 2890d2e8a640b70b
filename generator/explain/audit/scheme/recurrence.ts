/**
 * A claimed recurrence. The row of the new level is unique but for a factor. That of an old level is not: u u_x is u times the
 * row of u_x, and also u_x times the row of u. So rows are right if they give the same equation.
 */

import { partial } from '../../../algebra/calculus.js';
import { type Expr, multiply, ONE, orNothing, ownSymbol, subtract, sum, xOrder } from '../../../algebra/expression.js';
import { changeRole, dependsOn, jetsOf, withZeros } from '../../../algebra/traverse.js';
import { hasOneStage, levelOf } from '../../derive/recurrence.js';
import { Rows } from '../../derive/rows.js';
import type { ClaimReader, Read, Subject } from '../claims/claim.js';
import { commonMultiple, type DerivedArray, type Entry, entriesOf, judgeEntries } from '../claims/entries.js';
import { combined, examine, type Finding, isZeroOn, seemsZero } from '../verdicts/identity.js';
import { type Judgement, right, undecided } from '../verdicts/verdict.js';
import { type Arrangement, type Block, LevelRows } from './level-rows.js';

const BLOCK = /^(?:(\S+) +)?n(?: *([-+]) *(\d+))?$/;

const LINEAR_TERMS_ALONE: Arrangement = () => undefined;

/** The row multiplies the highest derivative of a product, as Picard's does, or the lowest; if it can, one of this field. */
function usualArrangements(field: string): Arrangement[] {
  const picking =
    (prefersField: boolean, sign: number): Arrangement =>
    (factors) => {
      const sorted = factors.toSorted((a, b) => sign * (xOrder(a) - xOrder(b)));
      return sorted.find((node) => prefersField && levelOf(node)[0] === field) ?? sorted[0];
    };
  return [picking(false, -1), picking(false, 1), picking(true, -1), picking(true, 1)];
}

function blocksOf(reader: ClaimReader, equation: number): Block[] {
  const { fields } = reader.discretisation.problem;
  return [reader.claim.recurrence as string | string[]].flat().map((text) => {
    const match = BLOCK.exec(text.trim());
    const [, field = fields[equation].name, sign = '+', count = '0'] = match ?? [];
    if (!match || !fields.some(({ name }) => name === field))
      reader.refuse(
        'recurrence',
        `${text} is not a level.`,
        'Write n+1, n or n-1, after the name of a field in a system.',
      );
    return { field, level: Number(sign + count) + 0 };
  });
}

const defectOf = ({ printed, derived }: Entry, multiple: Expr): Expr => subtract(multiply(multiple, printed), derived);

class PrintedRecurrence {
  private readonly reader: ClaimReader;
  private readonly rows: LevelRows;
  private readonly blocks: readonly Block[];
  private readonly read: Read;

  constructor(reader: ClaimReader, rows: LevelRows, blocks: readonly Block[]) {
    [this.reader, this.rows, this.blocks] = [reader, rows, blocks];
    const read = reader.formulas(['h', 'dt', 'fields', 'x', 't'], [...rows.names]);
    this.read = (text, ...keys) => changeRole(read(text, ...keys), 'value', 'frozen');
  }

  private derived(arrangement: Arrangement): DerivedArray {
    const rows = this.blocks.map(({ field, level }) => this.rows.at(level, arrangement).rowOf(field));
    return Array.isArray(this.reader.claim.recurrence)
      ? { shape: [rows.length, this.rows.width], at: ([block, place]) => rows[block][place] }
      : { shape: [this.rows.width], at: ([place]) => rows[0][place] };
  }

  private blockOf({ index }: Entry): Block {
    return this.blocks[index.length > 1 ? index[0] : 0];
  }

  private stateIn(...exprs: Expr[]): Expr[] {
    const named = [...this.rows.names.values()].filter((leaf) => exprs.some((expr) => dependsOn(expr, leaf)));
    return [...jetsOf(...exprs), ...named];
  }

  /** The linear part of an entry. One that divides by the state has none. */
  private atRest(entry: Entry): Entry[] {
    const linear = (expr: Expr): Expr => withZeros(expr, this.stateIn(expr));
    return orNothing(() => [{ ...entry, printed: linear(entry.printed), derived: linear(entry.derived) }]) ?? [];
  }

  /** Without `factor`, a paper may scale the rows as it likes. The linear terms show how, in any arrangement. */
  private multiples(entries: readonly Entry[]): Expr[] {
    if (this.reader.claim.factor !== undefined) return [ONE];
    // An old row that is scaled by the state alone belongs to another equation.
    const hasNewLevel = this.blocks.some(({ level }) => level === 1);
    const [whole, linear] = [entries, entries.flatMap((entry) => this.atRest(entry))].map(commonMultiple);
    const isConstant = (): boolean =>
      this.stateIn(whole).every((leaf) => seemsZero(partial(whole, leaf), this.reader.ranges));
    return whole !== ONE && whole !== linear && (hasNewLevel || isConstant()) ? [whole, linear] : [linear];
  }

  /** Whether the printed entries give the same equation. If `isCut`, the coefficients under the other entries are 0. */
  private sameEquation(entries: readonly Entry[], multiple: Expr, isCut: boolean): Finding {
    const { rows, reader } = this;
    const stateOf = (entry: Entry): Expr => rows.coefficients(this.blockOf(entry).field)[entry.index.at(-1) as number];
    const findings = [...new Set(this.blocks.map(({ level }) => level))].map((level) => {
      const ofLevel = entries.filter((entry) => this.blockOf(entry).level === level);
      const terms = ofLevel.map((entry) =>
        multiply(defectOf(entry, multiple), level === 1 ? ownSymbol(`new${entry.index}`) : stateOf(entry)),
      );
      const all = reader.discretisation.problem.fields.flatMap(({ name }) => rows.coefficients(name));
      const cut = isCut && level < 1 ? all.filter((leaf) => !ofLevel.some((entry) => stateOf(entry) === leaf)) : [];
      const residual = reader.withFixed(rows.spelledOut(sum(terms)));
      return examine(withZeros(residual, cut), reader.ranges);
    });
    return combined(findings);
  }

  private entryByEntry(arrangement: Arrangement): Judgement {
    const array = this.derived(arrangement);
    const [multiple] = this.multiples(entriesOf(this.reader, array, this.read));
    return judgeEntries(this.reader, array, this.read, multiple);
  }

  private beside(arrangement: Arrangement, blocks = this.blocks): number {
    return blocks.reduce((count, { level }) => count + this.rows.at(level, arrangement).beside, 0);
  }

  judge(): Judgement {
    const arrangements = usualArrangements(this.blocks[0].field);
    const [usual] = arrangements;
    const newBlocks = this.blocks.filter(({ level }) => level === 1);
    if (this.beside(usual, newBlocks) > 0)
      return undecided('A term of the new level has no row in closed form.', 'the form of the scheme');
    const isMovable = this.beside(usual) < this.beside(LINEAR_TERMS_ALONE);
    const apart = 'The other terms of the old level stand beside the rows.';
    const judgements = (isMovable ? arrangements : [usual]).map((arrangement) => this.entryByEntry(arrangement));
    const agreeing = judgements.find(({ verdict }) => verdict === 'right');
    if (agreeing) return { ...agreeing, hint: this.beside(usual) > 0 ? apart : '' };
    const nearest = judgements.reduce((best, other) => (other.wrong.length < best.wrong.length ? other : best));
    const entries = entriesOf(this.reader, this.derived(usual), this.read);
    const hasState = entries.some(({ printed, derived }) => this.stateIn(printed, derived).length > 0);
    if (nearest.verdict !== 'wrong' || !hasState) return nearest;

    const multiples = this.multiples(entries);
    const same = multiples
      .map((multiple) => this.sameEquation(entries, multiple, false))
      .find(({ kind }) => kind === 'zero');
    if (same?.kind === 'zero')
      return right(same.method, 'It is arranged otherwise than ours, and gives the same equation.');
    const linear = isMovable ? this.entryByEntry(LINEAR_TERMS_ALONE) : undefined;
    if (linear?.verdict === 'right') {
      // Where the matrix holds no nonlinear term, a paper has no reason to put one into the old rows.
      const newest = this.rows.recurrence?.blocks.filter(({ level }) => level === 1) ?? [];
      if (!newest.some((block) => this.stateIn(...block.entries).length > 0)) return { ...linear, hint: apart };
      return undecided(
        'It has only the linear terms of the old level. It is right if the paper prints the nonlinear ones beside it, and wrong if not.',
        linear.method,
      );
    }
    const atRest = entries.flatMap((entry) => this.atRest(entry));
    const isLinearPartRight = multiples.some((multiple) =>
      atRest.every((entry) => isZeroOn(defectOf(entry, multiple), this.reader.ranges)),
    );
    if (!isLinearPartRight) return nearest;
    if (this.beside(usual) > 0)
      return undecided(
        'Its linear terms are right, but a nonlinear term of the old level has no row in closed form.',
        'its linear terms',
      );
    return multiples.some((multiple) => this.sameEquation(entries, multiple, true).kind === 'zero')
      ? undecided(
          'It is right only if the entries that are not printed make up the difference. Print them too.',
          'the printed entries',
        )
      : nearest;
  }
}

/** The new level stands on the left and the others on the right. u and u_x are of the known state; u1, u2, ... are lumped. */
export const recurrence: Subject = (reader) => {
  const { claim, discretisation } = reader;
  if (!Rows.exist(discretisation) || !hasOneStage(discretisation) || discretisation.basis.stride > 1)
    reader.refuse(
      'recurrence',
      'This scheme has no single closed recurrence.',
      'schemesmith derive shows what it has.',
    );
  const rows = new LevelRows(discretisation, claim.equation ?? 0);
  const { equation } =
    rows.recurrence ?? reader.refuse('equation', 'There is no such equation.', 'They are numbered from 0.');
  return new PrintedRecurrence(reader, rows, blocksOf(reader, equation)).judge();
};

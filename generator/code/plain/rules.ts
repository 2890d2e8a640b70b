/** One step of a multistep or a Runge-Kutta rule, written out with its coefficients. */
import { LuDecomposition, Matrix } from 'ml-matrix';
import { toDouble } from '../../algebra/evaluate.js';
import {
  DT,
  type Expr,
  exactDouble,
  multiply,
  negate,
  ONE,
  power,
  subtract,
  sum,
  ZERO,
} from '../../algebra/expression.js';
import { cached, range } from '../../algebra/lists.js';
import type { FormName } from '../../choices/linearise/forms.js';
import type { PartWeights, Rule } from '../../choices/time/rule.js';
import type { Statement, Value, Variable } from '../tree/nodes.js';
import { comment } from '../tree/statements.js';
import { literal, operation, plus, times, VECTOR, variable } from '../tree/values.js';
import {
  blocksOf,
  declareResults,
  gathered,
  MATRIX,
  minus,
  named,
  partOf,
  procedure,
  routine,
  total,
  weighted,
} from './arrays.js';
import { type Context, declared } from './context.js';
import { type Corrector, PASSES, type Stages, TIME } from './stage.js';

/** Larger weights mean that the matrix of a tableau is singular. Smaller ones are the round-off of zero. */
const [LARGEST_WEIGHT, NEGLIGIBLE_WEIGHT] = [1e6, 1e-14];

/** What a step starts from. */
export interface Step {
  /** The coefficients at the level n, and then at those before it. */
  readonly levels: readonly Value[];
  readonly t: Value;
  /** The length of this step, and that of the earlier ones. */
  readonly length: Value;
  readonly spacing: Value;
  readonly passes: Value;
}

interface Tableau extends PartWeights {
  readonly c: readonly Expr[];
  /** Present if the rule is additive: `a` and `b` then weigh the flux alone, and these weigh the forms of their names. */
  readonly parts?: Partial<Record<'second' | 'explicit', PartWeights>>;
}

interface Multistep {
  readonly alpha: readonly Expr[];
  readonly beta: readonly Expr[];
  readonly gamma?: readonly Expr[];
  readonly explicit?: readonly Expr[];
}

export class StepWriter {
  readonly statements: Statement[] = [];

  private readonly context: Context;
  private readonly stages: Stages;
  private readonly step: Step;
  private readonly held = new Map<string, Variable | undefined>();

  constructor(context: Context, stages: Stages, step: Step) {
    [this.context, this.stages, this.step] = [context, stages, step];
  }

  /** The coefficients at the new level. */
  advance({ data }: Rule): Value {
    return data.kind === 'multistep' ? this.multistep(data as Multistep) : this.rungeKutta(data as unknown as Tableau);
  }

  private isZero(weight: Expr): boolean {
    return Math.abs(toDouble(weight, this.context.problem.parameters)) < NEGLIGIBLE_WEIGHT;
  }

  /** A formula in the length of the step. Nothing if it is zero. */
  private number(expr: Expr): Value | undefined {
    return expr === ZERO ? undefined : this.context.formulas.inline(expr, [[DT, this.step.length]]);
  }

  private times(factor: Expr, vector: () => Value | undefined): Value | undefined {
    const value = factor === ZERO ? undefined : vector();
    return value && weighted(this.number(factor) as Value, value);
  }

  /** The time after this share of the step. */
  private timeAt(share: Expr): Value {
    return total([this.step.t, this.times(share, () => this.step.length)]) as Value;
  }

  private once(name: string, value: () => Value | undefined): Variable | undefined {
    return cached(this.held, name, () => {
      const made = value();
      return made && declared(this.statements, name, made);
    });
  }

  /** The first iterate after this share of the step. */
  private guess(share: Expr): Value {
    const { levels, length, spacing } = this.step;
    if (this.context.linearisation.guess === 'previous' || share === ZERO) return levels[0];
    const ratio =
      length === spacing ? this.number(share) : operation('/', this.number(multiply(share, DT)) as Value, spacing);
    return plus([levels[0], weighted(ratio as Value, minus(levels[0], levels[1]))]);
  }

  private known(name: string, terms: readonly (Value | undefined)[]): Value | undefined {
    const all = total(terms);
    return all && declared(this.statements, name, all);
  }

  private multistep({ alpha, beta, gamma = [], explicit = [ZERO, sum(beta)] }: Multistep): Value {
    const { levels, passes } = this.step;
    const at = (name: FormName, j: number) => (): Value | undefined =>
      this.stages.term(name, levels[j - 1], this.timeAt(exactDouble(1 - j)), levels[j]);
    const earlier = range(alpha.length).slice(1);
    const known = this.known('known', [
      ...earlier.flatMap((j) => [
        this.times(multiply(DT, beta[j] ?? ZERO), at('flux', j)),
        this.times(alpha[j], at('storage', j)),
        this.times(multiply(power(DT, 2), gamma[j] ?? ZERO), at('second', j)),
        this.times(multiply(DT, explicit[j] ?? ZERO), at('explicit', j)),
      ]),
    ]);
    const hasBase = alpha.slice(2).some((weight) => weight !== ZERO);
    const base = hasBase
      ? this.known(
          'base',
          earlier.map((j) => this.times(negate(alpha[j]), () => levels[j - 1])),
        )
      : levels[0];
    const secondWeight = this.number(multiply(power(DT, 2), gamma[0] ?? ZERO));
    const weight = this.number(multiply(DT, beta[0])) ?? (secondWeight && literal(0));
    return this.stages.solved({
      guess: this.guess(ONE),
      base: base as Value,
      known,
      t: this.timeAt(ONE),
      weight,
      secondWeight,
      passes,
    });
  }

  /** A form at the level n. */
  private atStart(name: FormName): Value | undefined {
    const { levels, t } = this.step;
    return this.once(`${name}_n`, () => this.stages.term(name, levels[0], t, levels[1]));
  }

  /** What every stage knows of the level n, after this share of the step. */
  private fromStart({ parts }: Tableau, share: Expr): (Value | undefined)[] {
    return [
      this.times(negate(ONE), () => this.atStart('storage')),
      this.times(parts ? ZERO : multiply(share, DT), () => this.atStart('explicit')),
    ];
  }

  /**
   * A stage is less accurate than the step, and exact boundary data there would cost order. So the rule integrates the rate of the
   * data, as it does the rate of u, and what that misses at the new level is spread evenly over the step.
   */
  private boundaryOffsets({ a, b, c }: Tableau, i: number): (Value | undefined)[] {
    const data = (name: FormName, label: string, share: Expr) => (): Value | undefined =>
      this.once(label, () => this.stages.term(name, this.step.levels[0], this.timeAt(share)));
    const rest = subtract(ONE, c[i]);
    const values =
      rest === ZERO
        ? []
        : [
            this.times(rest, data('data', 'data_n', ZERO)),
            this.times(c[i], data('data', 'data_new', ONE)),
            this.times(negate(ONE), data('data', `data${i + 1}`, c[i])),
          ];
    const rates = b.map((weight, j) =>
      this.times(multiply(DT, subtract(a[i][j], multiply(c[i], weight))), data('dataRate', `rate${j + 1}`, c[j])),
    );
    return [this.times(negate(rest), () => this.atStart('conditions')), ...values, ...rates];
  }

  /** The weights d with d A = b, so that u^(n+1) - u^n = sum d_i (Y_i - u^n). There are none if A is singular. */
  private stageWeights({ a, b }: Tableau): Expr[] | undefined {
    const numbers = (row: readonly Expr[]): number[] =>
      row.map((entry) => toDouble(entry, this.context.problem.parameters));
    const factors = new LuDecomposition(new Matrix(a.map(numbers)).transpose());
    const weights = factors.isSingular() ? undefined : factors.solve(Matrix.columnVector(numbers(b))).to1DArray();
    if (!weights?.every((weight) => Math.abs(weight) < LARGEST_WEIGHT)) return undefined;
    return weights.map((weight) => (Math.abs(weight) < NEGLIGIBLE_WEIGHT ? ZERO : exactDouble(weight)));
  }

  private rungeKutta(tableau: Tableau): Value {
    const { a, b, c } = tableau;
    const {
      levels: [now],
      passes,
    } = this.step;
    const isCoupled = a.some((row, i) => row.slice(i + 1).some((entry) => entry !== ZERO));
    const values: Value[] = isCoupled ? this.together(tableau) : [];
    const parts = Object.entries({ flux: tableau, ...tableau.parts }).filter(([, part]) => part) as [
      FormName,
      PartWeights,
    ][];
    const termAt = (name: FormName, j: number) => (): Value | undefined =>
      values[j] === now
        ? this.atStart(name)
        : this.once(`${name}${j + 1}`, () => this.stages.term(name, values[j], this.timeAt(c[j])));
    /** The sum over the parts and the stages, with these weights for each part. */
    const terms = (weightsOf: (part: PartWeights) => readonly Expr[]): (Value | undefined)[] =>
      parts.flatMap(([name, part]) =>
        weightsOf(part).map((weight, j) => this.times(multiply(DT, weight), termAt(name, j))),
      );
    for (const i of isCoupled ? [] : range(b.length)) {
      const secondWeight = this.number(multiply(DT, tableau.parts?.second?.a[i][i] ?? ZERO));
      const weight = this.number(multiply(DT, a[i][i])) ?? (secondWeight && literal(0));
      if (i === 0 && !weight) {
        values.push(now);
        continue;
      }
      const earlier = terms((part) => part.a[i].slice(0, i));
      const known = this.known(`known${i + 1}`, [
        ...earlier,
        ...this.fromStart(tableau, c[i]),
        ...this.boundaryOffsets(tableau, i),
      ]);
      const stage = { guess: this.guess(c[i]), base: now, known, t: this.timeAt(c[i]), weight, secondWeight, passes };
      values.push(declared(this.statements, `stage${i + 1}`, this.stages.solved(stage)));
    }
    const [final, t] = [b.length - 1, this.timeAt(ONE)];
    const last = values[final];
    /** What the last stage lacks of the new level. */
    const lacking = (part: PartWeights): Expr[] => part.b.map((weight, j) => subtract(weight, part.a[final][j]));
    if (parts.every(([, part]) => lacking(part).every((weight) => this.isZero(weight)))) return last;
    if (tableau.parts) {
      const known = this.known('known', [...terms(lacking), this.times(negate(ONE), termAt('storage', final))]);
      return this.stages.solved({ guess: last, base: last, known, t });
    }
    const weights = this.stageWeights(tableau);
    if (!weights)
      return this.stages.solved({
        guess: last,
        base: now,
        known: this.known('known', [...terms((part) => part.b), ...this.fromStart(tableau, ONE)]),
        t,
      });

    // The stages give the new level without the flux, whose stiff modes would magnify their error.
    const combined = total([
      now,
      ...weights.map((weight, i) => this.times(weight, () => minus(values[i], now))),
    ]) as Value;
    if (this.context.program.combinesLevels) return combined;
    const base = declared(this.statements, 'base', combined);
    const known = this.known('known', [
      ...weights.map((weight, i) =>
        this.times(negate(weight), () => this.stages.term('storage', values[i], this.timeAt(c[i]))),
      ),
      this.times(subtract(sum(weights), ONE), () => this.atStart('storage')),
    ]);
    return this.stages.solved({ guess: base, base, known, t });
  }

  /** All the stages, from one system with a block for each pair of them. */
  private together(tableau: Tableau): Value[] {
    const { context, stages, step } = this;
    const { a, c } = tableau;
    const [guess, base, known] = ['guess', 'base', 'known'].map((name) => variable(name, VECTOR));
    const length = variable('step');
    const inside = new StepWriter(context, stages, { ...step, t: TIME, length });
    const corrector: Corrector = (iterate) => {
      const system = (name: string, k: number, own: number): [Variable, Variable] => {
        const results: [Variable, Variable] = [
          variable(`${name}${k + 1}`, VECTOR),
          variable(`${name}_slopes${k + 1}`, MATRIX),
        ];
        const stage = {
          base,
          t: inside.timeAt(c[k]),
          ...(own ? { known: partOf(known, k, c.length) } : { weight: length }),
        };
        inside.statements.push(
          ...declareResults(results, stages.linearised(partOf(iterate, k, c.length), stage, literal(own))),
        );
        return results;
      };
      const [masses, fluxes] = [c.map((_, k) => system('mass', k, 1)), c.map((_, k) => system('flux', k, 0))];
      const entry = (i: number, j: number, part: number): Value | undefined =>
        total([i === j ? masses[i][part] : undefined, inside.times(a[i][j], () => fluxes[j][part])]);
      const residual = named(
        'R',
        gathered(
          'join',
          c.map((_, i) => total(c.map((__, j) => entry(i, j, 0))) as Value),
        ),
      );
      const matrix = named(
        'J',
        blocksOf(c.map((_, i) => c.map((__, j) => entry(i, j, 1) ?? times(literal(0), fluxes[j][1])))),
      );
      const correction = named('correction', routine('solveSystem', matrix.variable, residual.variable));
      return [[...inside.statements, residual, matrix, correction], correction.variable];
    };
    const body = stages.iterated('stages', guess, corrector, c.length);
    const solve = procedure('solve_stages', [guess, base, known, TIME, length, PASSES], body);
    stages.statements.push(
      comment(`Solves the ${c.length} stages of a step together, from a guess.`),
      solve.definition,
    );

    const knowns = c.map(
      (share, i) =>
        this.known(`known${i + 1}`, [...this.fromStart(tableau, share), ...this.boundaryOffsets(tableau, i)]) ??
        stages.zeros,
    );
    const guesses = gathered(
      'join',
      c.map((share) => this.guess(share)),
    );
    const all = declared(
      this.statements,
      'stages',
      solve.call(guesses, step.levels[0], gathered('join', knowns), step.t, step.length, step.passes),
    );
    return c.map((_, i) => declared(this.statements, `stage${i + 1}`, partOf(all, i, c.length)));
  }
}

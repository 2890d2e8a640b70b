/** The model problems of a system: its leading terms and its conditions, linearised about the initial data at each end. */

import { partial } from '../../algebra/calculus.js';
import { add, type Expr, xOrder, ZERO } from '../../algebra/expression.js';
import { jetsOf, orderIn, unfrozen } from '../../algebra/traverse.js';
import { bySide, type Ends, SIDES, type Side } from '../../problem/axes.js';
import { type Balance, inElapsedTime, operatorOf } from '../../problem/parts.js';
import type { ClosureSetting } from './closure-choice.js';
import type { EndOptions } from './end-candidates.js';
import { energyWeights } from './energy-weights.js';
import type { ModelEquation, ModelProblem } from './model-problem.js';
import {
  connected,
  equilibrated,
  type PrincipalBlock,
  principalBlocks,
  WEIGHT_SLACK,
  weightOf,
} from './principal-part.js';

/** `factors` are what each equation was multiplied by. */
type ScaledProblem = ModelProblem & { readonly factors: readonly number[] };

/** Fields whose end rows must be chosen together. */
export interface SystemModel {
  readonly fields: readonly number[];
  /** One for each end at which the coefficients were taken, unless they are the same at both. */
  readonly problems: readonly ScaledProblem[];
  /** How many derivatives each field counts as. */
  readonly fieldWeights: readonly number[];
  /** On a mesh of width h, a rate of the models is one of rateUnit / h^timeWeight. */
  readonly timeWeight: number;
  readonly rateUnit: number;
}

function termsAt(side: Side, balance: Balance, { fields, atEnd, isBackward }: ClosureSetting): ModelEquation {
  const linear = (expr: Expr, isRate: boolean): ModelEquation => {
    const plain = unfrozen(expr);
    return jetsOf(plain).map((node) => ({
      field: fields.findIndex(({ name }) => name === node.field),
      order: xOrder(node),
      isRate,
      value: atEnd(partial(plain, node), side),
    }));
  };
  const terms = [
    ...linear(balance.density, true),
    ...linear(operatorOf(inElapsedTime(balance, { isBackward })), false),
  ];
  return terms.filter(({ field, value }) => field >= 0 && value !== 0 && Number.isFinite(value));
}

/** The heaviest terms of a condition, among those of the given blocks. */
function leadingTerms(terms: ModelEquation, blocks: readonly PrincipalBlock[]): ModelEquation {
  const weights = terms.map((term) => {
    const block = blocks.find(({ fields }) => fields.includes(term.field));
    if (!block) return Number.NEGATIVE_INFINITY;
    return weightOf(term, block.timeWeight) + block.fieldWeights[block.fields.indexOf(term.field)];
  });
  return terms.filter((_, k) => Number.isFinite(weights[k]) && weights[k] > Math.max(...weights) - WEIGHT_SLACK);
}

/** With the coefficients of the equations as they are at one end. */
function modelsAt(frozenAt: Side, options: readonly Ends<EndOptions>[], setting: ClosureSetting): SystemModel[] {
  const { basis, weight, equations } = setting;
  const blocks = principalBlocks(equations.map((balance) => termsAt(frozenAt, balance, setting)));
  const conditionsOf = (field: number, side: Side): { order: number; terms: ModelEquation }[] => {
    const block = blocks.find(({ fields }) => fields.includes(field)) as PrincipalBlock;
    const alike = blocks.filter(({ timeWeight }) => timeWeight === block.timeWeight);
    return options[field][side].conditions.map(({ order, balance }) => {
      const terms = leadingTerms(termsAt(side, balance, setting), alike);
      // One that reaches its field only through lower terms fixes a constant of it, as a value would.
      const isOwn = terms.some((term) => block.fields.includes(term.field));
      return { order, terms: isOwn ? terms : [{ field, order, isRate: false, value: 1 }] };
    });
  };
  const atBothEnds = (fields: readonly number[]): ModelEquation[] =>
    fields.flatMap((field) => SIDES.flatMap((side) => conditionsOf(field, side).map(({ terms }) => terms)));
  const linked = (block: PrincipalBlock): PrincipalBlock[] => {
    const terms = atBothEnds(block.fields).flat();
    return blocks.filter(({ fields }) => terms.some(({ field }) => fields.includes(field)));
  };
  return connected(blocks, linked).map((group) => {
    const fields = group.flatMap((block) => block.fields);
    const local = (terms: ModelEquation): ModelEquation =>
      terms.map((term) => ({ ...term, field: fields.indexOf(term.field) }));
    const leading = group.flatMap((block) => block.equations).map(local);
    const { scaled, factorOf, rateUnit } = equilibrated([...leading, ...atBothEnds(fields).map(local)], fields.length);
    const ends = fields.map((field, k) =>
      bySide((side) => ({
        conditions: conditionsOf(field, side).map(({ order, terms }) => ({ order, terms: scaled(local(terms)) })),
        endRow:
          options[field][side].endRow === 'compatibility'
            ? scaled(leading[k].filter((term) => !term.isRate && term.field === k))
            : undefined,
      })),
    );
    const problem = { basis, weight, equations: leading.map(scaled), ends, factors: leading.map(factorOf) };
    const fieldWeights = group.flatMap((block) => block.fieldWeights);
    return { fields, problems: [problem], fieldWeights, timeWeight: group[0].timeWeight, rateUnit };
  });
}

/**
 * Whether the model of a single equation is enough: the fields are the parts of one declared field, they have no
 * mixed derivative, and each condition holds one of them at one time. Then the end rows do not depend on any number.
 */
function isPlain(fields: readonly number[], options: readonly Ends<EndOptions>[], setting: ClosureSetting): boolean {
  const { equations } = setting;
  const names = fields.map((field) => setting.fields[field].name);
  const isSingle = ({ density, constraint }: Balance): boolean =>
    density === ZERO && new Set(jetsOf(constraint).map(({ field }) => field)).size === 1;
  const conditions = fields.flatMap((field) => SIDES.flatMap((side) => options[field][side].conditions));
  const orders = (expr: Expr): number[] =>
    jetsOf(expr).flatMap((node) => (names.includes(node.field) && xOrder(node) ? [xOrder(node)] : []));
  const inFlux = new Set(fields.flatMap((field) => orders(add(equations[field].flux, equations[field].explicit))));
  const rates = setting.fields.filter(({ rate }) => rate > 0);
  const isRateWithSlope = fields.some((field) => rates.some(({ name }) => orderIn(name, equations[field].flux) > 0));
  const hasEvenMass = (field: number): boolean => {
    const own = orders(equations[field].density);
    return own.length === 0 || (Math.max(...own) % 2 === 0 && Math.max(...own) >= Math.max(0, ...inFlux));
  };
  return (
    new Set(fields.map((field) => setting.fields[field].declared)).size === 1 &&
    conditions.every(({ balance }) => isSingle(balance)) &&
    !isRateWithSlope &&
    fields.every(hasEvenMass)
  );
}

/** `energyWeights` at each end, for the equations as they were declared. */
export function stableWeights({ problems }: SystemModel): Ends<number[][]> | undefined {
  const [left, right] = SIDES.map((side, k) => {
    const problem = problems[k] ?? problems[0];
    const { factors } = problem;
    return energyWeights(problem, side)?.map((row, i) =>
      row.map((share, j) => Number(((share * factors[i]) / factors[j]).toPrecision(9))),
    );
  });
  return left && right && { left, right };
}

export function systemModels(options: readonly Ends<EndOptions>[], setting: ClosureSetting): SystemModel[] {
  if (isPlain([...options.keys()], options, setting)) return [];
  const [left, right] = SIDES.map((side) => modelsAt(side, options, setting));
  const keyOf = ({ fields, timeWeight }: SystemModel): string => `${fields} ${timeWeight}`;
  const equationsOf = ({ problems: [own] }: SystemModel): string => JSON.stringify([own.equations, own.factors]);
  return left.flatMap((model) => {
    const other = right.find((own) => keyOf(own) === keyOf(model));
    // A system that changes its type between the ends has no model.
    if (!other || isPlain(model.fields, options, setting)) return [];
    if (equationsOf(other) === equationsOf(model)) return model;
    const problems = [...model.problems, ...other.problems];
    return { ...model, problems, rateUnit: Math.max(model.rateUnit, other.rateUnit) };
  });
}

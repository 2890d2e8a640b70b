/** A derivation as data, with no abbreviations in its expressions. */

import { accurateEvaluator } from '../../algebra/evaluate.js';
import { type Expr, type Jet, jet, ownSymbol, ZERO } from '../../algebra/expression.js';
import { range } from '../../algebra/lists.js';
import { jetName, toText } from '../../algebra/print.js';
import { mapJets } from '../../algebra/traverse.js';
import type { KnotStencil } from '../../choices/bases/basis.js';
import { AGE } from '../../choices/time/caputo.js';
import { Refusal } from '../../declare/errors.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import { entryForm } from '../../discretise/elements/integrals.js';
import { type FieldNames, SchemeNames } from '../../discretise/names.js';
import type { Warning } from '../../discretise/warnings.js';
import { highestDerivativeOf } from '../../discretise/weak-form.js';
import { type Factor, factorRowsOf, kroneckerPartsOf } from './kronecker.js';
import { type Level, levelOf, recurrencesOf } from './recurrence.js';
import { offsetName, type RowNotation, Rows } from './rows.js';
import { declaredValues, integralsOf, kernelDerivativesOf, knotsOf, piecesOf } from './tables.js';
import { Writing } from './writing.js';

type NestedText = string | NestedText[];

export interface DerivationData {
  /** The functions on a cell, from the left, in the distance xi from its left knot. */
  readonly pieces: string[];
  readonly knots: Record<string, { readonly exact: string[]; readonly value: string[] }>;
  readonly integrals: { readonly derivatives: number[]; readonly exact: NestedText[]; readonly value: NestedText[] }[];
  /** The terms that have no element array, and are integrated by Gauss's rule. */
  readonly quadrature: string[];
  /** The sum over the blocks of entries . (coefficients from m + offset on), plus the rest against the weights, is 0. */
  readonly recurrence: {
    readonly equation: number;
    readonly blocks: {
      readonly level: Level;
      readonly field: string;
      readonly offset: number;
      readonly entries: string[];
    }[];
    readonly rest: string[];
  }[];
  /**
   * For a tensor product, in place of the recurrence. A factor has the derivatives of the weight and of the function along its
   * axis, and a row is the interior row of such a factor, in the width h of a uniform axis.
   */
  readonly kronecker?: {
    readonly terms: { equation: number; field: string; timeOrder: number; coefficient: string; factors: Factor[] }[];
    readonly rest: { equation: number; weightOrders: number[]; value: string }[];
    readonly rows: { factor: Factor; offset: number; entries: string[] }[];
  };
  /** For a basis with compact relations, by derivative: the centred weights of its nodal values, and of those of the field. */
  readonly relations?: Record<string, { readonly derivatives: string[]; readonly values: string[] }>;
  /** For a radial basis, by order: the derivative of the kernel in r, and the limit of that in x at its centre. */
  readonly kernel?: { readonly radial: string; readonly atCentre: string }[];
  /**
   * For a Caputo rule, by the degree of an interval less 1: the multipliers of its levels, from the newest, in units of
   * dt^-alpha/gamma(2 - alpha). It ends j steps before the new level.
   */
  readonly caputo?: { readonly order: string; readonly weights: string[][] }[];
  /** The letters of the derivation: by field, and for each of `integrals` in turn. */
  readonly names?: { readonly fields: Record<string, FieldNames>; readonly integrals: string[] };
  readonly warnings: Warning[];
}

/** u_x_known is of the state that is linearised about; u_x_new, u_x_old0, u_x_old1, ... are of the levels. */
function plainName(node: Jet): string {
  const [field, level] = levelOf(node);
  const tag = typeof level === 'number' ? (level > 0 ? 'new' : `old${Math.abs(level)}`) : (level ?? 'known');
  return `${jetName({ ...node, field: field.replace('.', '_') })}_${tag}`;
}

const PLAIN: RowNotation = {
  known: (node, offset) => ownSymbol(`${plainName(jet(node.field, 0, node.dt, node.role))}_${offsetName(offset)}`),
  lumped: (node, cell) => ownSymbol(`${plainName(node)}_cell${cell}`),
};

function nested(items: readonly string[], [size, ...inner]: readonly number[]): NestedText[] {
  const length = items.length / size;
  return inner.length === 0
    ? [...items]
    : range(size).map((k) => nested(items.slice(k * length, (k + 1) * length), inner));
}

function recurrenceData(discretisation: Discretisation): DerivationData['recurrence'] {
  if (!Rows.exist(discretisation)) return [];
  const rows = new Rows(discretisation, PLAIN);
  const offset = rows.offsetOf(0);
  const text = (expr: Expr): string => toText(mapJets(expr, (node) => ownSymbol(plainName(node))));
  return recurrencesOf(discretisation, rows).map(({ equation, blocks, rest }) => ({
    equation,
    blocks: blocks.map(({ level, field, entries }) => ({ level, field, offset, entries: entries.map(text) })),
    rest: rest.map(text),
  }));
}

function kroneckerData(discretisation: Discretisation): DerivationData['kronecker'] {
  const writing = new Writing(discretisation, { hasStatement: false, hasAppendix: false });
  const parts = kroneckerPartsOf(discretisation, (value) => writing.joined(value));
  return {
    terms: parts.flatMap(({ equation, products }) =>
      products.map(({ node, coefficient, factors }) => ({
        equation,
        field: node.field,
        timeOrder: node.dt,
        coefficient: toText(coefficient),
        factors: [...factors],
      })),
    ),
    rest: parts
      .filter(({ rest }) => rest !== ZERO)
      .map(({ equation, testOrders, rest }) => ({ equation, weightOrders: [...testOrders], value: toText(rest) })),
    rows: factorRowsOf(discretisation, parts).map(({ factor, first, entries }) => ({
      factor,
      offset: first,
      entries: entries.map((entry) => toText(entry)),
    })),
  };
}

function relationsData({ basis: { differentiation }, weak, mesh }: Discretisation): DerivationData['relations'] {
  if (!differentiation || !('relation' in differentiation) || mesh.kind !== 'uniform') return undefined;
  const texts = ({ interior }: KnotStencil): string[] => interior.entries.map((entry) => toText(entry));
  const entries = range(highestDerivativeOf(weak)).flatMap((k) => {
    const own = differentiation.relation(k + 1);
    return own ? [[jetName(jet('u', k + 1)), { derivatives: texts(own.derivatives), values: texts(own.values) }]] : [];
  });
  return Object.fromEntries(entries);
}

export function derivationData(discretisation: Discretisation, digits: number): DerivationData {
  const evaluate = accurateEvaluator(digits, declaredValues(discretisation));
  const decimalOf = (expr: Expr): string => {
    const value = evaluate(expr);
    const reason = 'The closed forms of the basis have no finite value at this h.';
    if (!value.isFinite()) throw new Refusal('mesh', ['mesh'], reason, 'Change h or the parameters of the basis.');
    return expr === ZERO || value.isZero() ? '0' : value.toExponential(digits - 1).replace('e+', 'e');
  };
  const texts = (exprs: readonly Expr[]): string[] => exprs.map((expr) => toText(expr));
  const names = new SchemeNames(discretisation);
  const rule = discretisation.time.rules?.main;
  const { arrays, byQuadrature } = integralsOf(discretisation);
  const knots = knotsOf(discretisation).map(({ interior: { entries } }) => ({
    exact: texts(entries),
    value: entries.map(decimalOf),
  }));
  return {
    pieces: texts(piecesOf(discretisation)),
    knots: Object.fromEntries(
      discretisation.scope.fields.flatMap((field) => knots.map((row, order) => [jetName(jet(field, order)), row])),
    ),
    integrals: arrays.map(({ derivatives, shape, entries }) => ({
      derivatives: [...derivatives],
      exact: nested(texts(entries.map(entryForm)), shape),
      value: nested(entries.map(entryForm).map(decimalOf), shape),
    })),
    quadrature: discretisation.tensor ? [] : texts(byQuadrature),
    recurrence: recurrenceData(discretisation),
    kronecker: discretisation.tensor && kroneckerData(discretisation),
    relations: relationsData(discretisation),
    kernel:
      discretisation.basis.radial &&
      kernelDerivativesOf(discretisation).map(({ radial, atCentre }) => ({
        radial: toText(radial),
        atCentre: toText(atCentre),
      })),
    caputo: discretisation.problem.orders?.map((order) => ({
      order: toText(order),
      weights: (rule?.history?.weights(order, AGE) ?? []).map(texts),
    })),
    names: {
      fields: Object.fromEntries(names.fields),
      integrals: arrays.map(({ derivatives }) => names.array(derivatives)),
    },
    warnings: [...discretisation.warnings],
  };
}

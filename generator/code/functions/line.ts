/** Terms of a tensor scheme as a loop along one line of points. What does not change along or across the lines is computed outside it. */

import type * as contract from '../../../runtime/contract/functions.js';
import type { GridLine, LineFunction } from '../../../runtime/contract/tensor.js';
import { COORDINATES, type Expr, ownSymbol, T, X, ZERO } from '../../algebra/expression.js';
import { OPERATORS } from '../../algebra/functions.js';
import { dependsOn, hasJets, jetsOf, rewrite, subexpressions, sumIndices, withZeros } from '../../algebra/traverse.js';
import { FLUX_WEIGHT, MASS_WEIGHT, SECOND_WEIGHT } from '../../choices/linearise/forms.js';
import type { Value, Variable } from '../tree/nodes.js';
import { declare, lambda, loop, store } from '../tree/statements.js';
import { element, integer, member, VECTOR, variable } from '../tree/values.js';
import type { Spelt } from './coded.js';
import { type Coder, guarded, type Quantity } from './coder.js';
import { withSharing } from './formulas.js';
import { STAGE_SYMBOLS, variableOf } from './variables.js';

export interface LineOutput extends Quantity {
  readonly equation: number;
  readonly testOrders: readonly number[];
}

const LINE = variable<GridLine>('line', 'contract');
const OUT = variable('out', { listOf: VECTOR });
const POINT = variable('i', 'integer');
const WEIGHTS = [MASS_WEIGHT, FLUX_WEIGHT, SECOND_WEIGHT];

/** The expressions, with a symbol in place of each largest call or power that passes the test, and what the symbols stand for. */
function hoisted(
  exprs: readonly Expr[],
  name: string,
  isInvariant: (node: Expr) => boolean,
): [Expr[], Map<Expr, Expr>] {
  const indices = sumIndices(subexpressions(...exprs));
  const symbols = new Map<Expr, Expr>();
  const rule = (node: Expr): Expr | undefined => {
    const isCostly = node.kind === 'power' || (node.kind === 'call' && node.name !== 'if' && !OPERATORS.has(node.name));
    if (!isCostly || hasJets(node) || dependsOn(node, ...indices) || !isInvariant(node)) return undefined;
    if (!symbols.has(node)) symbols.set(node, ownSymbol(`${name}${symbols.size}`));
    return symbols.get(node);
  };
  return [exprs.map((expr) => rewrite(expr, rule)), symbols];
}

function weighedBy(exprs: readonly Expr[]): LineFunction['weighedBy'] {
  const vanishWith = (...weights: Expr[]): boolean => exprs.every((expr) => withZeros(expr, weights) === ZERO);
  return vanishWith(MASS_WEIGHT) ? 'mass' : vanishWith(FLUX_WEIGHT, SECOND_WEIGHT) ? 'flux' : undefined;
}

/** Nothing if there are no outputs. */
export function lineFunction(coder: Coder, outputs: readonly LineOutput[]): Spelt<LineFunction> | undefined {
  if (outputs.length === 0) return undefined;
  const written = outputs.map(({ value }) => value);
  const across = COORDINATES.slice(1);
  const isTabulated = (node: Expr): boolean =>
    node.kind === 'call' && dependsOn(node, X) && !dependsOn(node, ...across, ...WEIGHTS);
  const [withTables, tables] = hoisted(written.map(coder.withLimits), 'alongX', isTabulated);
  const [exprs, fixed] = hoisted(withTables, 'onLine', (node) => !dependsOn(node, X, ...tables.values()));
  const [before, inside] = [withSharing([...fixed.keys()]), withSharing(exprs)];
  const inputs = jetsOf(...exprs);

  const lists = new Map<Expr, Value>([
    [X, member(LINE, 'x')],
    ...[...tables.values()].map((symbol, k) => [symbol, element(member(LINE, 'tables'), k)] as const),
    ...inputs.map((node, k) => [node, element(member(LINE, 'inputs'), k)] as const),
  ]);
  const vectors = [...lists.keys()].map((leaf): Variable => variable(`${variableOf(leaf).name}Line`, VECTOR));
  const targets = outputs.map((_, k) => variable(`out${k}`, VECTOR));
  const body = [
    ...[...lists.keys()].map((leaf, k) => declare(variableOf(leaf), element(vectors[k], POINT))),
    ...inside.statements,
    ...inside.values.map((value, k) => store(element(targets[k], POINT), guarded(outputs[k], value))),
  ];
  const count = variable('count', 'integer');
  const evaluate = lambda(
    [LINE, OUT],
    [
      ...Object.entries(STAGE_SYMBOLS).map(([name, leaf]) =>
        declare(variableOf(leaf), member(LINE, name as keyof GridLine)),
      ),
      ...across.map((leaf, k) => declare(variableOf(leaf), element(member(LINE, 'position'), k + 1))),
      ...before.statements,
      ...[...fixed.values()].map((symbol, k) => declare(variableOf(symbol), before.values[k])),
      ...[...lists.values()].map((list, k) => declare(vectors[k], list)),
      ...targets.map((target, k) => declare(target, element(OUT, k))),
      declare(count, member(LINE, 'count')),
      loop(POINT, integer(0), count, body),
    ],
  );
  return {
    inputs: inputs.map((node): contract.Input => ({ role: node.role as contract.Role, ...coder.derivative(node) })),
    outputs: outputs.map(({ equation, testOrders, unknown }) => ({
      equation,
      testOrders,
      unknown: unknown && coder.derivative(unknown),
    })),
    tables: tables.size > 0 ? coder.dataFunction([...tables.keys()]) : undefined,
    readsTime: written.some((expr) => dependsOn(expr, T)) || undefined,
    weighedBy: weighedBy(written),
    evaluate,
  };
}

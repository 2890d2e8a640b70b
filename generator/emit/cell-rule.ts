/** The terms that are taken at points, summed over one cell in unrolled code: Gauss's rule, or collocation on an uneven mesh. */

import { render } from '../../templates/index.js';
import { type Jet, X, xOrder } from '../algebra/expression.js';
import { jetName } from '../algebra/print.js';
import { dependsOn, jetsOf } from '../algebra/traverse.js';
import { filled } from '../explain/typeset/filled.js';
import type { Field } from '../problem/problem.js';
import { offsetBy, scaledBy } from './band.js';
import type { Coder } from './code.js';
import { MOST_OPERATIONS, membersUsed, SCALARS, VECTORS } from './kernel.js';
import { wrapped } from './literal.js';
import { fieldIndex, guarded, jetIdentifier, type Output } from './pointwise.js';

export interface CellShape {
  /** The weights and the trial functions that live on a cell. */
  readonly rows: number;
  readonly columns: number;
  readonly stride: number;
}

const upTo = (count: number): number[] => Array.from({ length: count }, (_, k) => k);

function grouped<Item>(items: readonly Item[], key: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.set(key(item), [...(groups.get(key(item)) ?? []), item]);
  return [...groups.values()];
}

/** The body of a function that returns the rule; nothing if it would be too long to be compiled well. */
export function cellRuleCode(
  coder: Coder,
  fields: readonly Field[],
  outputs: readonly Output[],
  { rows, columns, stride }: CellShape,
): string | undefined {
  const { names } = coder;
  /** The statements that fetch a name: for all cells, for one cell, and for one point. */
  const [tables, ofCell, ofPoint, sums] = upTo(4).map(() => new Set<string>());
  const tabled = (table: 'trial' | 'test', order: number, j: number): string => {
    const own = names.of('table', `${table}${order}`);
    const name = names.of('shape', `${table === 'trial' ? 'N' : 'W'}${order}_${j}`);
    tables.add(`const ${own} = cells.${table}[${order}];`);
    ofPoint.add(`const ${name} = ${own}[${offsetBy(scaledBy('point', table === 'trial' ? columns : rows), j)}];`);
    return name;
  };
  const coefficient = (node: Jet, j: number): string => {
    const [prefix, vector] = node.role === 'change' ? ['d', 'changes'] : ['', 'values'];
    const name = names.of(`window ${prefix ? 'change' : 'value'} ${j} ${node.field}`, `${prefix}${node.field}${j}`);
    ofCell.add(`const ${name} = ${vector}[${offsetBy('column', j * fields.length + fieldIndex(fields, node))}];`);
    return name;
  };
  const sum = (kind: string, ...indices: number[]): string => {
    const name = names.of('sum', `${kind}${indices.join('_')}`);
    sums.add(`let ${name} = 0;`);
    return name;
  };

  const exprs = outputs.map(({ value }) => value);
  const jets = new Map(jetsOf(...exprs).map((node) => [node, jetIdentifier(coder, node)]));
  const atPoint = [...jets].flatMap(([node, name]) => {
    const multiplier = (j: number): string =>
      node.role === 'lumped' ? `cells.lumped[${xOrder(node)}][${j}]` : tabled('trial', xOrder(node), j);
    return wrapped(
      `const ${name} = ${upTo(columns)
        .map((j) => `${multiplier(j)} * ${coefficient(node, j)}`)
        .join(' + ')};`,
    );
  });
  if (exprs.some((expr) => dependsOn(expr, X))) atPoint.unshift('const x = cells.x[point] + cell * cells.h;');
  const block = coder.block(exprs, jets);
  const terms = outputs.map((output, k) => ({ ...output, text: guarded(output, block.values[k]) }));

  const [residual, matrix, residualStores, matrixStores]: string[][] = [[], [], [], []];
  for (const own of grouped(
    terms.filter(({ unknown }) => !unknown),
    ({ equation }) => `${equation}`,
  )) {
    const [{ equation }] = own;
    const value = (k: number): string => names.of('integrand', `f${equation}_${k}`);
    residual.push(...own.flatMap(({ text }, k) => wrapped(`const ${value(k)} = ${text};`)));
    const tested = (i: number): string =>
      own.map(({ weightOrder }, k) => `${tabled('test', weightOrder, i)} * ${value(k)}`).join(' + ');
    residual.push(...filled(upTo(rows).map((i) => `${sum('r', equation, i)} += ${tested(i)};`)));
    residualStores.push(
      ...filled(
        upTo(rows).map(
          (i) => `residual[${offsetBy('row', i * fields.length + equation)}] += ${sum('r', equation, i)};`,
        ),
      ),
    );
  }
  const blocks = grouped(
    terms.filter(({ unknown }) => unknown),
    ({ equation, unknown }) => `${equation} ${unknown?.field}`,
  );
  for (const own of blocks) {
    const [equation, field] = [own[0].equation, fieldIndex(fields, own[0].unknown as Jet)];
    // The linearisation is applied to each trial function first, so that each entry costs one product for each weight.
    const byWeight = grouped(own, ({ weightOrder }) => `${weightOrder}`).map((alike) => {
      const [{ weightOrder }] = alike;
      const slopes = alike.map(({ unknown, text }) => {
        const name = names.of('slope', `f${equation}_${weightOrder}_by_${jetName(unknown as Jet)}`);
        matrix.push(...wrapped(`const ${name} = ${text};`));
        return (j: number): string => `${name} * ${tabled('trial', xOrder(unknown as Jet), j)}`;
      });
      const applied = (j: number): string => names.of('applied', `g${equation}_${field}_${weightOrder}_${j}`);
      matrix.push(
        ...filled(upTo(columns).map((j) => `const ${applied(j)} = ${slopes.map((slope) => slope(j)).join(' + ')};`)),
      );
      return (i: number, j: number): string => `${tabled('test', weightOrder, i)} * ${applied(j)}`;
    });
    for (const i of upTo(rows)) {
      const entry = (j: number): string => sum('e', equation, i, j * fields.length + field);
      matrix.push(
        ...filled(upTo(columns).map((j) => `${entry(j)} += ${byWeight.map((product) => product(i, j)).join(' + ')};`)),
      );
      const stored = offsetBy('row', i * fields.length + equation);
      matrixStores.push(
        `start = (${stored}) * width + column - first[${stored}];`,
        ...filled(upTo(columns).map((j) => `matrix[${offsetBy('start', j * fields.length + field)}] += ${entry(j)};`)),
      );
    }
  }
  const body = [...filled([...ofPoint]), ...atPoint, ...block.lines, ...residual];
  const all = [...ofCell, ...body, ...matrix, ...residualStores, ...matrixStores];
  if (all.join().split(/\*|\+=/).length > 1.5 * MOST_OPERATIONS) return undefined;
  return render('cell', {
    rows,
    columns,
    members: membersUsed({ ...VECTORS, ...SCALARS }, all),
    tables: filled([...tables]),
    row: scaledBy(`cells.firstRow + ${scaledBy('cell', stride)}`, fields.length),
    column:
      ofCell.size + matrix.length > 0 && scaledBy(`cells.firstColumn + ${scaledBy('cell', stride)}`, fields.length),
    before: [...filled([...ofCell]), ...filled([...sums])],
    body,
    matrix,
    residualStores,
    matrixStores,
  });
}

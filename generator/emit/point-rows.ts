/** Interior rows of collocation: the derivatives at each point from their stencils, then the equation itself. */
import { type Expr, X, xOrder, ZERO } from '../algebra/expression.js';
import { jetName } from '../algebra/print.js';
import { dependsOn, jetsOf } from '../algebra/traverse.js';
import type { Discretisation } from '../discretise/discretisation.js';
import { pointRows } from '../discretise/elements/stencils.js';
import { wrapped } from './literal.js';
import { guarded, jetIdentifier, type Output } from './pointwise.js';
import type { RowProgram } from './row-program.js';

export function addPointRows(program: RowProgram, outputs: readonly Output[], { basis, weight }: Discretisation): void {
  const { coder, window } = program;
  const exprs = outputs.map(({ value }) => value);
  const jets = new Map(jetsOf(...exprs).map((node) => [node, jetIdentifier(coder, node)]));
  const known = new Map<Expr, string>();
  const positions = weight.kind === 'points' ? weight.positions : [ZERO];

  for (const [point, position] of positions.entries()) {
    // Entries with the same closed form are one constant.
    const stencil = (order: number): [place: number, constant: string][] =>
      pointRows(basis, weight, window, order)[point].flatMap((entry, place): [number, string][] => {
        if (entry === ZERO) return [];
        program.tables.add('const points = tables.points();');
        if (!known.has(entry)) known.set(entry, program.constant(`points[${point}][${order}][${place}]`));
        return [[place, known.get(entry) as string]];
      });
    const lines = [...jets].flatMap(([node, name]) => {
      const summands = stencil(xOrder(node)).map(
        ([place, constant]) => `${constant} * ${program.coefficient(node, place)}`,
      );
      return wrapped(`const ${name} = ${summands.join(' + ') || 0};`);
    });
    if (exprs.some((expr) => dependsOn(expr, X))) {
      program.tables.add('const { left, h } = tables;');
      lines.unshift(
        `const x = left + ${position === ZERO ? 'cell' : `(cell + ${coder.constant(position).text})`} * h;`,
      );
    }
    const block = coder.block(exprs, jets);
    const rows = program.fields.map((_, equation) => {
      const row = {
        lines: [] as string[],
        entries: Array.from({ length: program.width }, (): string[] => []),
        residual: [] as string[],
      };
      for (const [k, output] of outputs.entries()) {
        if (output.equation !== equation) continue;
        if (!output.unknown) row.residual.push(`(${block.values[k]})`);
        else {
          const slope = coder.names.of('slope', `by_${jetName(output.unknown)}`);
          row.lines.push(...wrapped(`const ${slope} = ${guarded(output, block.values[k])};`));
          for (const [place, constant] of stencil(xOrder(output.unknown)))
            row.entries[program.column(output.unknown, place)].push(`${slope} * ${constant}`);
        }
      }
      return row;
    });
    program.groups.push({ lines: [...lines, ...block.lines], rows });
  }
}

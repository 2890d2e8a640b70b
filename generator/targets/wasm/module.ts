/** The row loops and the substitutions of a solver as one WebAssembly module, with 128-bit vectors. */
import type { WasmData } from '../../../runtime/contract/loops.js';
import { render } from '../../../templates/index.js';
import {
  ELIMINATES,
  finishRow,
  firstColumn,
  type Loops,
  loopStart,
  type Row,
  type RowPlan,
  STORES,
} from '../../code/kernels/row-loop.js';
import { CELL, ENTRIES, FROM, TO, WORK_MEMBERS } from '../../code/kernels/work.js';
import type { Statement, Value } from '../../code/tree/nodes.js';
import { branch, declare, store } from '../../code/tree/statements.js';
import { element, plus, VECTOR, variable } from '../../code/tree/values.js';
import type { Assemble } from './assemble.js';
import { DOUBLE_BYTES, FunctionPrinter, Untranslatable } from './printer.js';

/** The runtime passes doubles through the start of the memory. The first is the floor. */
const SCALAR_BYTES = 64;
const PAIR_BYTES = 2 * DOUBLE_BYTES;
/** These give lines of 112 characters in base 64. */
const BYTES_PER_LINE = 84;

/** The variables that the templates declare. */
const GIVEN = [...Object.values(WORK_MEMBERS), FROM, TO, CELL, STORES, ELIMINATES];
const FORMED = variable('formed', VECTOR);

/**
 * Splits the work on a cell in two. The sums of two cells are formed at once, one in each lane, and left in `FORMED`.
 * Each cell is then finished from there in turn, since elimination is a recurrence.
 */
function inTwoPasses(plan: RowPlan): { forming: Statement[]; finishing: Statement[][]; pairs: number } {
  let pairs = 0;
  const formed = (summands: readonly Value[], into: Statement[]): ((lane: number) => Value[]) => {
    if (summands.length === 0) return () => [];
    const place = 2 * pairs++;
    into.push(store(element(FORMED, place), plus(summands)));
    return (lane) => [element(FORMED, place + lane)];
  };
  const forming = [firstColumn(plan), ...plan.loads];
  const rows = plan.groups.flatMap((group) => {
    forming.push(...group.statements);
    return group.rows.map((row) => {
      const ofMatrix: Statement[] = [];
      const entries = plan.hasMatrix ? row.entries.map((summands) => formed(summands, ofMatrix)) : [];
      forming.push(...row.statements, ...(plan.eliminates ? ofMatrix : branch(STORES, ofMatrix)));
      const residual = formed(row.residual, forming);
      return (lane: number): Row => ({
        statements: [],
        entries: entries.map((at) => at(lane)),
        residual: residual(lane),
      });
    });
  });
  const finishing = [0, 1].map((lane) => [
    firstColumn(plan),
    ...rows.flatMap((row, k) => finishRow(row(lane), k, plan)),
  ]);
  return { forming, finishing, pairs };
}

/** A row loop that has no translation stays in TypeScript. */
export function toWasm({ rowLoops, substitutions }: Loops, assemble: Assemble): WasmData {
  const [functions, imports] = [[] as string[], new Map<string, number>()];
  const stencils: Record<string, number> = {};
  let reserved = SCALAR_BYTES;

  for (const plan of rowLoops) {
    const { forming, finishing, pairs } = inTwoPasses(plan);
    const entriesAt = reserved + PAIR_BYTES * pairs;
    const printer = new FunctionPrinter(GIVEN, new Map<Value, number>().set(FORMED, reserved).set(ENTRIES, entriesAt));
    const lanes = { cell: CELL, stride: plan.band.rowsPerCell };
    // The constants are loaded before the loop. V8 puts all loads of a block first and spills them, whereas it fetches
    // a spilled local just when it is needed.
    const loads = plan.uniform.map(({ variable }, k) => declare(variable, element(ENTRIES, 2 * k)));
    try {
      const [constants, both] = [loads, forming].map((statements) => printer.print(statements, lanes));
      const [start, first, second] = [loopStart(plan), ...finishing].map((statements) => printer.print(statements));
      functions.push(
        render('wasm-rows', { name: plan.name, locals: printer.locals, constants, start, both, first, second }),
      );
    } catch (error) {
      if (error instanceof Untranslatable) continue;
      throw error;
    }
    for (const [name, count] of printer.imports) imports.set(name, count);
    stencils[plan.name] = entriesAt;
    reserved = entriesAt + PAIR_BYTES * plan.uniform.length;
  }
  for (const { name, statements } of substitutions) {
    const printer = new FunctionPrinter(GIVEN);
    const body = printer.print(statements);
    functions.push(render('wasm-substitution', { name, locals: printer.locals, body }));
  }

  const imported = [...imports].map(
    ([name, count]) => `(import "Math" "${name}" (func $Math.${name} (param${' f64'.repeat(count)}) (result f64)))`,
  );
  const bytes = assemble(render('wasm', { imports: imported.join('\n'), functions: functions.join('\n') }));
  const binary = Array.from({ length: Math.ceil(bytes.length / BYTES_PER_LINE) }, (_, line) =>
    btoa(String.fromCharCode(...bytes.subarray(line * BYTES_PER_LINE, (line + 1) * BYTES_PER_LINE))),
  );
  return { reserved, stencils, binary };
}

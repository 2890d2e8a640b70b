/** The kernels and substitutions of a solver as one WebAssembly module, with 128-bit vectors. */
import { render } from '../../../templates/index.js';
import { newestRow, type RowLoop } from '../band.js';
import { columnLine, type KernelPlan, loadLines, rowLines } from '../kernel.js';
import type { Literal } from '../literal.js';
import type { RowCode } from '../row-program.js';
import type { Assemble } from './assemble.js';
import { Lowering, NotLowered } from './lower.js';

const KERNEL_PARAMETERS = [
  'values',
  'changes',
  'known',
  'residual',
  'matrix',
  'lower',
  'upper',
  'width',
  'from',
  'to',
  'mode',
];
const LOOP_PARAMETERS = ['residual', 'lower', 'upper', 'correction', 'from', 'to'];
/** The runtime passes doubles through the start of the memory. The first is the floor. */
const SCALAR_BYTES = 64;
const PAIR_BYTES = 16;
const LINE_LENGTH = 112;

export class WasmModule {
  private readonly kernels: object[] = [];
  private readonly loops: object[] = [];
  private readonly imports = new Map<string, number>();
  private readonly stencils: Record<string, number> = {};
  private reserved = SCALAR_BYTES;

  /**
   * Forms the rows of two cells at once, one in each lane, and leaves their sums in `formed`. Each cell is then taken
   * from there in turn, since elimination is a recurrence. A kernel that has no translation stays in TypeScript.
   * The names that are the same in every cell join the constants of the program.
   */
  addKernel(name: string, plan: KernelPlan): void {
    const { program, band, hasMatrix, sweeps } = plan;
    const forming = [columnLine(band), ...loadLines(program)];
    let pairs = 0;
    const formed = (summands: readonly string[]): ((lane: number) => string[]) => {
      if (summands.length === 0) return () => [];
      const place = 2 * pairs++;
      forming.push(`formed[${place}] = ${summands.join(' + ')};`);
      return (lane) => [`formed[${place + lane}]`];
    };
    const rows = program.groups.flatMap((group) => {
      forming.push(...group.lines);
      return group.rows.map((row) => {
        forming.push(...row.lines);
        forming.push(sweeps ? '{' : 'if (stores) {');
        const entries = hasMatrix ? row.entries.map(formed) : [];
        forming.push('}');
        const residual = formed(row.residual);
        return (lane: number): RowCode => ({
          lines: [],
          entries: entries.map((entry) => entry(lane)),
          residual: residual(lane),
        });
      });
    });

    const stencilAt = this.reserved + PAIR_BYTES * pairs;
    const places = new Map([...program.constants.values()].map((constant, k) => [constant, k]));
    const uniform = (identifier: string): number => {
      if (!places.has(identifier)) places.set(identifier, places.size);
      return stencilAt + PAIR_BYTES * (places.get(identifier) as number);
    };
    const lowering = new Lowering(KERNEL_PARAMETERS, this.reserved);
    let vectors: string;
    try {
      vectors = lowering.statements(forming, { stride: band.rowsPerCell, uniform });
    } catch (error) {
      if (error instanceof NotLowered) return;
      throw error;
    }
    const start = sweeps ? newestRow(program.coder.names, band).loads : [];
    this.kernels.push({
      name,
      preamble: lowering.preamble.join('\n'),
      vectors,
      start: lowering.statements(start),
      lanes: [0, 1].map((lane) =>
        lowering.statements([columnLine(band), ...rows.flatMap((row, local) => rowLines(row(lane), local, plan))]),
      ),
      signature: lowering.signature('(result i32)'),
    });
    for (const identifier of [...places.keys()].slice(program.constants.size)) program.constant(identifier);
    for (const [imported, count] of lowering.imports) this.imports.set(imported, count);
    this.stencils[name] = stencilAt;
    this.reserved = stencilAt + PAIR_BYTES * places.size;
  }

  addLoop(name: string, { isBackward, before, body }: RowLoop): void {
    const lowering = new Lowering(LOOP_PARAMETERS);
    const [start, step] = [before, body].map((lines) => lowering.statements(lines));
    this.loops.push({ name, isBackward, start, step, signature: lowering.signature() });
  }

  /** The module as the runtime takes it. */
  data(assemble: Assemble): Literal {
    const imports = [...this.imports].map(([name, count]) => ({ name, types: Array(count).fill('f64').join(' ') }));
    const bytes = assemble(render('wasm', { imports, kernels: this.kernels, loops: this.loops }));
    const text = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
    const binary = text.match(new RegExp(`.{1,${LINE_LENGTH}}`, 'g')) as string[];
    return { reserved: this.reserved, stencils: this.stencils, binary };
  }
}

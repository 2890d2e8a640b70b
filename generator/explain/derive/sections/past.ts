/** How a scheme takes its delays and its integrals over past time. */

import { add, call, type Expr, multiply, number, ownSymbol, subtract, T } from '../../../algebra/expression.js';
import { separated } from '../../../algebra/lists.js';
import { valueAt } from '../../../algebra/nonlocal.js';
import { pastValue } from '../../../algebra/past.js';
import { substitute } from '../../../algebra/traverse.js';
import { pastDegrees } from '../../../discretise/past.js';
import { LAG } from '../../../problem/memory-terms.js';
import type { Signal } from '../../../problem/past.js';
import { type Block, equations } from '../../typeset/blocks.js';
import { inWords } from '../notation.js';
import type { SectionWriter, Writing } from '../writing.js';

type Numbered = readonly (readonly [index: number, signal: Signal])[];

function readingOf({ discretisation }: Writing, index: number, { memory, isUniform }: Signal): Expr {
  const position = isUniform ? [] : discretisation.problem.axes.map(({ variable }) => variable);
  return pastValue(memory ? 'remembered' : 'delayed', index, T, position);
}

function delayBlocks(writing: Writing, signals: Numbered): Block[] {
  const { discretisation, say, formula } = writing;
  const delays = [...new Set(signals.flatMap(([, signal]) => signal.delays ?? []))];
  const landing = discretisation.problem.orders
    ? 'The steps stay equal, so the order falls if a delay brings a kink back between two levels.'
    : 'The steps land on the times at which a delay brings a kink back, and no polynomial reaches across such a time.';
  return [
    say`The equation reads the solution after the ${delays.length > 1 ? 'delays' : 'delay'} ${inWords(delays)}. Before the
      start it takes the initial data. For later times we record at each level`,
    equations(
      'delayed',
      signals.map(([index, signal]) => formula`${readingOf(writing, index, signal)} = ${writing.operator(signal.of)}`),
    ),
    say`Between the levels we take the polynomial of degree ${pastDegrees(discretisation).delay} through the nearest ones,
      so a delayed term is a known function in each step. ${landing}`,
  ];
}

function memoryBlocks(writing: Writing, signals: Numbered): Block[] {
  const { discretisation, say, formula } = writing;
  const s = ownSymbol(writing.letter('past time', 's', 'sigma'));
  const lines = signals.map(([index, signal]) => {
    const { kernel, source, window } = signal.memory as NonNullable<Signal['memory']>;
    const earlier = valueAt(multiply(source, signal.of), discretisation.problem.axes[0].variable, s);
    const integrand = multiply(substitute(kernel, [[LAG, subtract(T, s)]]), earlier);
    const present = multiply(
      call('presentWeight', number(index - (discretisation.scope.isComplex ? index % 2 : 0)), T),
      signal.of,
    );
    const parts = add(readingOf(writing, index, signal), present);
    return formula`${call('memory', integrand, s, window ? subtract(T, window) : discretisation.run.start, T)} ~= ${parts}`;
  });
  const isCompressed = signals.every(([, { memory }]) => memory?.decay && !memory.window);
  return [
    say`An integral over past time is taken by product integration. On each step, the part of the integrand that holds the
      fields is replaced by the polynomial of degree ${pastDegrees(discretisation).memory} through the end of that step and
      the levels before it. The kernel is integrated against that polynomial to round-off, also where it is singular. So`,
    equations('memory', lines),
    say`The first term comes from the known levels. The second holds the solution at ${T}, and is solved for with the rest
      of the equation. ${
        isCompressed
          ? 'The old levels are held as a sum of exponentials where the kernel is an exponential, or one times a weakly singular power.'
          : 'An integral over a window, or with a kernel that is no power times an exponential, is summed over all its levels in each step.'
      }`,
  ];
}

export const pastSection: SectionWriter = (writing) => {
  const signals = [...(writing.discretisation.problem.past?.signals.entries() ?? [])];
  const [memories, delays] = separated(signals, ([, { memory }]) => memory !== undefined);
  return {
    title: 'The past',
    blocks: [
      ...(delays.length > 0 ? delayBlocks(writing, delays) : []),
      ...(memories.length > 0 ? memoryBlocks(writing, memories) : []),
    ],
  };
};

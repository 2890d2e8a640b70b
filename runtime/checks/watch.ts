/** Watches a run for results that should not be believed. */
import type { Spaces } from '../assembly/patches.js';
import type { Model } from '../contract.js';
import { brief } from '../errors.js';
import { widthOf } from '../mesh.js';
import type { Observer } from '../observer.js';
import type { Snapshot, Warning } from '../result.js';
import { unstable } from '../time/failures.js';
import type { Level } from '../time/levels.js';
import { largestMagnitude } from '../time/vectors.js';
import { boundaryMismatch, checkExactSolution, initialErrors } from './data.js';

/** Growth by this factor is a blow-up, unless the mesh and the step resolve it. */
const SUSPECT_GROWTH = 1e4;
/** Mismatches below this share of the solution pass, whatever the scheme; those above the second never do. */
const [NEGLIGIBLE_MISMATCH, PLAIN_MISMATCH] = [1e-7, 1e-3];

export class Watch {
  private readonly model: Model;
  private readonly spaces: Spaces;
  private readonly observer: Observer;
  private readonly start: number;
  private readonly initial: ReturnType<typeof initialErrors>;
  private readonly wasRough: boolean;
  private readonly initialSize: number;
  private reference = 0;

  constructor(model: Model, spaces: Spaces, observer: Observer, u: Float64Array, start: number) {
    [this.model, this.spaces, this.observer, this.start] = [model, spaces, observer, start];
    this.initial = initialErrors(model, spaces, u, start);
    this.wasRough = this.isRough(u);
    this.initialSize = largestMagnitude(u);
  }

  save(): { reference: number } {
    return { reference: this.reference };
  }

  restore({ reference }: { reference: number }): void {
    this.reference = reference;
  }

  /** Whether the nodal values zigzag by as much as their size: 1 for the sawtooth mode, and below 0.1 at 10 nodes to a wave. */
  private isRough(u: Float64Array): boolean {
    const fields = [...this.model.fields.keys()]
      .filter((field) => this.model.fields[field].rate === 0)
      .map((field) => this.observer.nodal(u, field));
    const size = Math.max(...fields.map(largestMagnitude));
    const zigzag = (values: number[], m: number): number => {
      const [a, b, c] = [-1, 0, 1].map((k) => values[m + k - 1] - 2 * values[m + k] + values[m + k + 1]);
      return a * b < 0 && b * c < 0 ? Math.abs(b) / 4 : 0;
    };
    return (
      size > 1e-12 * this.reference &&
      fields.some((values) => values.some((_, m) => m > 1 && m < values.length - 2 && zigzag(values, m) > 0.1 * size))
    );
  }

  /** The change in the last step, relative to the solution. */
  private lastChange({ u, before }: Level): number {
    const change = before ? u.reduce((most, value, i) => Math.max(most, Math.abs(value - before.u[i])), 0) : 0;
    return change && change / largestMagnitude(u);
  }

  /** `size` is the largest coefficient. */
  afterStep(level: Level, size: number): void {
    // Boundary data and sources may set the scale in the first step.
    this.reference ||= Math.max(this.initialSize || 1, size);
    if (size < SUSPECT_GROWTH * this.reference) return;
    if (this.lastChange(level) > 0.5 || this.isRough(level.u)) throw unstable(level.t, size);
    this.reference = size / 1e3;
  }

  /** What there is to say once the run has ended. A steady problem has no last level. */
  conclude(u: Float64Array, history: readonly Snapshot[], last?: Level, steps = 0): Warning[] {
    const { model, spaces, initial } = this;
    const warnings = checkExactSolution(
      model,
      spaces,
      history.map(({ t }) => t).filter((_, k) => k % Math.ceil(history.length / 6) === 0),
    );
    const size = Math.max(
      initial.size,
      ...[...model.fields.keys()].map((field) => largestMagnitude(this.observer.nodal(u, field))),
    );
    const length = Math.min(
      model.domain[1] - model.domain[0],
      initial.size / initial.slope || Number.POSITIVE_INFINITY,
    );
    const shows = (miss: number, { errors }: Snapshot): boolean =>
      miss > Math.max(1e-10 * size, 0.1 * Math.max(...Object.values(errors).map(({ linf }) => linf)));
    const final = history[history.length - 1];
    const misses = history.map(({ t }) => ({ t, ...boundaryMismatch(model, 'exact', t, length) }));
    const worst = misses.reduce((a, b) => (b.size > a.size ? b : a));
    if (shows(worst.size, final) || worst.size > PLAIN_MISMATCH * size) {
      warnings.push({
        code: 'exact-boundary',
        message: `exact misses ${worst.what} by about ${brief(worst.size, 2)}${last ? ` at t = ${brief(worst.t)}` : ''}, enough to show in the errors.`,
      });
    }
    if (last && shows(initial.exact, final)) {
      warnings.push({
        code: 'exact-initial',
        message: `initial differs from exact at the start by ${brief(initial.exact, 2)}, enough to show in the errors.`,
      });
    }
    if (last)
      warnings.push(
        ...this.initialMismatch(size, steps * this.lastChange(last) ** ((model.time?.order as number) + 1)),
      );
    if (this.isRough(u) && !this.wasRough) {
      warnings.push({
        code: 'unresolved',
        message:
          'The solution zigzags from node to node: the mesh does not resolve it, or the scheme is unstable. Refine the mesh and the step, and compare.',
      });
    } else if (last && steps > 3 && this.lastChange(last) > 1 && largestMagnitude(u) > this.initialSize) {
      warnings.push({
        code: 'unresolved',
        message:
          'The solution has grown and swings from step to step: the step is likely too large for this rule. Halve dt, and compare.',
      });
    }
    return warnings;
  }

  /** The scheme's own error is that of the fit, or the local error of the time rule summed over the steps. */
  private initialMismatch(size: number, timeError: number): Warning[] {
    const { mesh } = this.spaces;
    const own = Math.min(
      PLAIN_MISMATCH * size,
      Math.max(this.initial.fit, (timeError * size) / 12, NEGLIGIBLE_MISMATCH * size),
    );
    const miss = boundaryMismatch(
      this.model,
      'initial',
      this.start,
      Math.max(widthOf(mesh, 0), widthOf(mesh, mesh.cells - 1)),
    );
    if (!(miss.size > own)) return [];
    return [
      {
        code: 'initial-boundary',
        message: `The initial data miss ${miss.what} by about ${brief(miss.size, 2)}, more than the scheme's own error would hide. Expect a layer or ringing there.`,
      },
    ];
  }
}

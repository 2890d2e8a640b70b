import type { DataFunction } from './contract.js';
import type { Prepared } from './prepare.js';
import type { Fields, Frame, Snapshot } from './result.js';

function exactFields({ model }: Prepared, x: readonly number[], t: number): Fields {
  const fields: Record<string, number[] | Record<string, number[]>> = {};
  for (const { declared, part, exact } of model.fields.filter(({ rate, exact }) => rate === 0 && exact)) {
    const values = x.map((node) => (exact as DataFunction)(node, t)[0]);
    fields[declared] = part ? ({ ...fields[declared], [part]: values } as Record<string, number[]>) : values;
  }
  return fields as Fields;
}

/** The solution at the nodes; with a snapshot, beside that and the exact solution. */
export function frameOf(prepared: Prepared, u: Float64Array, t: number, snapshot?: Snapshot): Frame {
  const x = Array.from(prepared.spaces.mesh.nodes);
  const exact = snapshot ? exactFields(prepared, x, t) : {};
  return { t, errors: {}, invariants: {}, ...snapshot, x, fields: prepared.observer.fields(u), exact };
}

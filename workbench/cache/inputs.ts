/** A declaration in two parts: the numbers that are inputs of its solver, and the shape that is left without them. */

import { plainName } from '../../generator/declare/tokens.js';
import { withMeshNumbers } from '../../runtime/mesh/mesh.js';
import type { Scheme } from '../../runtime/run/scheme.js';
import { runScheme } from '../../runtime/solve/solve.js';

import { isMapping, type Mapping } from '../load/merge.js';
import type { Solver } from '../pipeline/solver.js';

const SECTIONS = ['parameters', 'mesh', 'run'] as const;
type Section = (typeof SECTIONS)[number];
export type Inputs = Record<Section, Record<string, number | number[]>>;

/** The value of a formula that is an input; nothing if it is to stay in the shape. */
export type Reader = (formula: number | string, path: readonly string[]) => number | undefined;

const POSITIVE = ['mesh.h', 'mesh.cells', 'mesh.ratio', 'run.dt'];
const LISTS = ['mesh.h', 'mesh.cells', 'mesh.nodes', 'run.output'];
/** `run.start` is no input: the end rows, a Caputo derivative and the tests of the data are derived at that time. */
const NUMBERS = [...POSITIVE, ...LISTS, 'run.end'];

export function plainDecimal(formula: number | string): number | undefined {
  return /^-?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?$/i.test(String(formula)) ? Number(formula) : undefined;
}

/** What the generator would refuse stays in the shape, and so reaches it. */
function inputAt(section: Section, key: string, value: unknown, read: Reader): number | number[] | undefined {
  const path = `${section}.${key}`;
  if (section !== 'parameters' && !NUMBERS.includes(path)) return undefined;
  const isList = Array.isArray(value) && LISTS.includes(path);
  const numbers = (isList ? value : [value]).map((item) =>
    typeof item === 'number' || typeof item === 'string' ? read(item, [section, key]) : undefined,
  ) as number[];
  if (!numbers.every(Number.isFinite) || (POSITIVE.includes(path) && numbers.some((own) => own <= 0))) return undefined;
  return isList || path === 'run.output' ? numbers : numbers[0];
}

/** The direction of time shapes a solver, so an end is an input only if it is known to lie after the start. */
function isForward(end: number, { start = 0 }: Mapping, read: Reader): boolean {
  return end >= ((inputAt('run', 'end', start, read) as number | undefined) ?? Number.NaN);
}

export function split(declared: Mapping, read: Reader): { shape: string; inputs: Inputs } {
  const [rest, blanks] = [{ ...declared }, [] as unknown[]];
  const inputs: Inputs = { parameters: {}, mesh: {}, run: {} };
  // A double cannot stand for a decimal that is taken to more digits.
  const hasDigits = isMapping(declared.run) && declared.run.digits !== undefined;
  for (const section of hasDigits ? [] : SECTIONS) {
    const members = declared[section];
    // Beside a mesh under the name of an axis, the shared numbers do not reach every axis, as an input would.
    const isByAxis = (own: Mapping): boolean =>
      Object.entries(own).some(([key, value]) => !['moving', 'layer'].includes(key) && isMapping(value));
    if (!isMapping(members) || (section === 'mesh' && isByAxis(members))) continue;
    const isAlone = Object.keys(members).length === 1;
    const kept = Object.entries(members).filter(([key, value], place) => {
      // Whether a run is checked is no matter for its solver.
      if (section === 'run' && key === 'check' && typeof value === 'boolean') return false;
      const input = inputAt(section, key, value, read);
      if (input === undefined || (section === 'run' && key === 'end' && !isForward(input as number, members, read)))
        return true;
      inputs[section][key] = input;
      // The order of the parameters is that of the solver's list; h and cells are two ways to give one mesh.
      blanks.push(section === 'parameters' ? [key, place] : `${section}.${key === 'h' && isAlone ? 'cells' : key}`);
      return false;
    });
    rest[section] = Object.fromEntries(kept);
  }
  return { shape: JSON.stringify([rest, blanks]), inputs };
}

/** The solver as it would have been emitted with these inputs. */
export function withInputs({ scheme: emitted }: Solver, { parameters, mesh, run }: Inputs): Solver {
  const declared = Object.entries(parameters).map(([name, value]) => [plainName(name), value as number] as const);

  const scheme: Scheme = {
    ...emitted,
    define(given) {
      const { model, values } = emitted.define(new Map([...declared, ...given]));
      return { model: { ...withMeshNumbers(model, mesh), run: { ...model.run, ...run } }, values };
    },
  };
  return { scheme, solve: (options) => runScheme(scheme, options) };
}

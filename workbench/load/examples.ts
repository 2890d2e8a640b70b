/** How the keys that newcomers most often get wrong are written. */
import type { Refusal } from '../../generator/declare/errors.js';

const EXAMPLES = new Map([
  ['equation', ['equation: u_t + u*u_x = 0.1*u_xx']],
  ['domain', ['domain: [0, 1]', 'domain: { x: [0, 1], y: [0, 2] }']],
  [
    'boundary',
    ['boundary: { left: [u = 0], right: [u_x = 0] }', 'boundary: [u(0, t) = 0, u_x(1, t) = 0]', 'boundary: periodic'],
  ],
  ['mesh', ['mesh: { cells: 100 }', 'run: { end: 1, tolerance: 1e-6 }   # chooses the mesh and the step']],
  ['time', ['time: { kind: bdf, order: 2 }   # the time rule', 'run: { dt: 0.01, end: 1 }       # the times']],
  ['run', ['run: { dt: 0.01, end: 1 }']],
]);

/** These say that a key is absent or has the wrong shape, and not that a formula in it is at fault. */
const ABOUT_SHAPE = ['missing-key', 'unknown-key', 'unknown-kind', 'value'];

/** The lines that follow the remedy of a refusal. Most refusals have none. */
export function exampleFor({ code, place: { path }, remedy }: Refusal): string[] {
  const lines = EXAMPLES.get(String(path[0]));
  const isOfOneOption = code === 'value' && path.length > 1 && path[0] !== 'domain' && path[0] !== 'boundary';
  if (!lines || !ABOUT_SHAPE.includes(code) || isOfOneOption || remedy.startsWith('Did you mean')) return [];
  return ['For example:', ...lines.map((line) => `    ${line}`)];
}

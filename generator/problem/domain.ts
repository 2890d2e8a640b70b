/** Reads the axes of the domain, and checks that the boundary speaks only of faces that they have. */

import { COORDINATES, type Expr } from '../algebra/expression.js';
import { type Path, Refusal, refusing } from '../declare/errors.js';
import { BUILTINS, KEYWORDS } from '../declare/functions.js';
import { axisKeysOf, type Declaration, declarationSchema, type Formula, faces, underAxis } from '../declare/schema.js';
import { RESERVED, type Scope } from '../declare/scope.js';
import { Subscripts } from '../declare/subscripts.js';
import { isName, plainName } from '../declare/tokens.js';
import { type Axis, FACES, facesOf } from './axes.js';

const SHAPES = ['An interval', 'A rectangle'];

/** The names of the axes of a domain that gives them. */
export function axisNamesOf(domain: object): string[] {
  const keys = axisKeysOf(domain);
  if (keys.length === 0 || keys.length > COORDINATES.length)
    refusing('value', ['domain'])(
      `The domain has ${keys.length} axes.`,
      'Give one, two or three, as in { x: [0, 1], y: [0, 1] }.',
    );
  const taken = [
    ...RESERVED,
    ...KEYWORDS,
    ...BUILTINS.keys(),
    ...Object.keys({ ...faces.shape, ...declarationSchema.shape.mesh.shape }),
  ];
  const names = keys.map(plainName);
  for (const [axis, name] of names.entries()) {
    const refuse = refusing('name', ['domain', keys[axis]]);
    if (!isName(name) || name.includes('_') || taken.includes(name))
      refuse(
        `An axis cannot be called ${keys[axis]}.`,
        'Give it a name such as x, r or theta, with no subscript. Time is set under run.',
      );
    if (new Subscripts(names.toSpliced(axis, 1)).read(name) !== undefined)
      refuse(`As a subscript, ${name} could also be read as other variables.`, 'Give this axis another name.');
  }
  return names;
}

function readInterval(ends: readonly Formula[], path: Path, scope: Scope): [Expr, Expr] {
  const [a, b] = ends.map((end, k) => scope.constant(end, [...path, k]));
  if (scope.numeric(a) < scope.numeric(b)) return [a, b];
  throw new Refusal('value', path, 'The domain is empty.', 'Write [a, b] with a < b.');
}

function refuseStrayFaces(boundary: Exclude<Declaration['boundary'], string>, axes: readonly Axis[]): void {
  const own = facesOf({ axes });
  const stray = FACES.find((face) => !own.includes(face) && boundary[face.name]);
  if (stray && stray.axis >= axes.length)
    refusing('boundary', ['boundary', stray.name])(
      `${SHAPES[axes.length - 1]} has no ${stray.name}.`,
      `Use ${axes.length > 1 ? 'left, right, bottom and top' : 'left and right'}, or a domain in ${stray.axis > 1 ? 'x, y and z' : 'x and y'}.`,
    );
  const key = stray?.name ?? (own.length === 0 && boundary.both && 'both');
  if (key)
    refusing('boundary', ['boundary', key])(
      `${stray ? `The axis ${axes[stray.axis].name}` : 'Every axis'} is periodic, so the conditions under ${key} have no face.`,
      'Remove them, or do not make the axis periodic.',
    );
}

export function readAxes({ domain, boundary }: Pick<Declaration, 'domain' | 'boundary'>, scope: Scope): Axis[] {
  const keys = axisKeysOf(domain);
  const axes = [...scope.coordinates].map(([name, variable], axis): Axis => {
    const key = keys[axis];
    const interval = Array.isArray(domain)
      ? readInterval(domain, ['domain'], scope)
      : readInterval(domain[key], ['domain', key], scope);
    return { variable, name, interval, isPeriodic: boundary === 'periodic' || underAxis(boundary, key) === 'periodic' };
  });
  if (boundary !== 'periodic') refuseStrayFaces(boundary, axes);
  return axes;
}

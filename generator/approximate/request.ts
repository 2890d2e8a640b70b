/** Declaration -> what `approximate` is asked to do. It needs no equation. */
import { z } from 'zod';
import { divide, type Expr, exactDouble, jet, number, subtract } from '../algebra/expression.js';
import { hasJets, rewrite } from '../algebra/traverse.js';
import { cardinalOptions, readCardinal } from '../choices/bases/cardinal.js';
import type { Cardinal } from '../choices/bases/cardinal-functions.js';
import { choice, choose, kindsOf } from '../declare/choice.js';
import { Refusal } from '../declare/errors.js';
import { declarationSchema, formula } from '../declare/schema.js';
import { Scope } from '../declare/scope.js';
import { validate } from '../declare/validate.js';
import { readSlopes, type Slopes } from './slopes.js';

export interface Request {
  readonly scope: Scope;
  readonly cardinal: Cardinal;
  readonly slopes: Slopes;
  /** The function, or the columns x, u, u_x, ... of a table in order of x, or neither. */
  readonly formula?: Expr;
  readonly columns?: readonly (readonly number[])[];
  readonly h: Expr;
  readonly domain?: readonly [Expr, Expr];
  /** In h, and in absolute values of derivatives of u, which stand for their maxima. */
  readonly bounds: ReadonlyMap<string, Expr>;
}

const schema = declarationSchema.partial().extend({
  basis: choice.optional(),
  domain: z.tuple([formula, formula]).optional(),
  mesh: z.strictObject({ h: formula.optional(), cells: formula.optional() }).optional(),
});

const BASES = { cardinal: kindsOf<Scope, Cardinal>()(cardinalOptions, readCardinal) };

function columnsOf({ x, ...others }: Record<string, number[]>): number[][] {
  const [name] = Object.keys(others).toSorted((a, b) => a.length - b.length);
  const names = Object.keys(others).map((_, order) => (order ? `${name}_${'x'.repeat(order)}` : name));
  const order = [...(x ?? []).keys()].sort((a, b) => x[a] - x[b]);
  const isRepeated = order.some((row, k) => k > 0 && x[row] === x[order[k - 1]]);
  if (order.length < 2 || isRepeated || !name || names.some((column) => others[column]?.length !== x.length))
    throw new Refusal(
      'approximate',
      ['approximate', 'of'],
      'The table is not one function of x.',
      'Give the columns x and u, and u_x, u_xx, ... if they are known, with at least two rows and no x twice.',
    );
  return [x, ...names.map((column) => others[column])].map((column) => order.map((row) => column[row]));
}

function readBound(text: string | number, name: string, scope: Scope): Expr {
  const path = ['approximate', 'bounds', name];
  const bound = scope.read(text, path, { variables: ['h', 'fields'], locals: new Map([['u', jet('u')]]) });
  if (!hasJets(rewrite(bound, (node) => (node.kind === 'call' && node.name === 'abs' ? number(1) : undefined))))
    return bound;
  throw new Refusal(
    'approximate',
    { path, text: String(text) },
    'A bound holds u only within |...|, which stands for the maximum over the domain.',
    'Write, say, h^4*|u_xxxx|/384.',
  );
}

export function readRequest(declared: Record<string, unknown>): Request {
  const valid = validate(schema, declared, []);
  const { parameters = {}, definitions = {}, basis = 'cardinal', mesh = {}, approximate = {}, ...rest } = valid;
  const scope = new Scope({ parameters, definitions });
  const cardinal = choose<Scope, Cardinal>(BASES, basis, scope, ['basis'], 'cardinal');
  const { of, bounds = {} } = approximate;
  const columns = typeof of === 'object' ? columnsOf(of.table) : undefined;
  const ends =
    rest.domain?.map((end, k) => scope.constant(end, ['domain', k])) ??
    (columns && [0, -1].map((k) => exactDouble(columns[0].at(k) as number)));
  const domain = ends as [Expr, Expr] | undefined;
  const cells = mesh.cells ?? (columns && !rest.domain ? columns[0].length - 1 : undefined);
  const h =
    mesh.h !== undefined
      ? scope.positive(mesh.h, ['mesh', 'h'])
      : domain && cells !== undefined
        ? divide(subtract(domain[1], domain[0]), scope.positive(cells, ['mesh', 'cells']))
        : undefined;
  if (!h || (of !== undefined && !domain))
    throw new Refusal(
      'missing-key',
      [h ? 'domain' : 'mesh'],
      h ? 'domain is missing.' : 'The width of a cell is not known.',
      'Give mesh: { h: 0.1 } or { cells: 20 }, and domain: [a, b] for a function.',
    );
  const hasSlopes = !columns || cardinal.data.every(({ order }) => order + 1 < columns.length);
  return {
    scope,
    cardinal,
    slopes: readSlopes(approximate.slopes ?? (hasSlopes ? 'exact' : 'stencil'), { scope, cardinal }),
    formula:
      of === undefined || typeof of === 'object'
        ? undefined
        : scope.read(of, ['approximate', 'of'], { variables: ['x'] }),
    columns,
    h,
    domain,
    bounds: new Map(Object.entries(bounds).map(([name, text]) => [name, readBound(text, name, scope)])),
  };
}

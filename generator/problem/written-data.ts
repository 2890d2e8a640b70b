/**
 * Conditions and data as papers write them, such as u(0, t) = 0 and u(x, 0) = sin(x). Each is filed under its face or its
 * field, without its point, so that no later stage needs to know of these forms.
 */

import { varies } from '../algebra/calculus.js';
import { type Expr, T, totalOrder, ZERO } from '../algebra/expression.js';
import { jetName, toText } from '../algebra/print.js';
import { jetsOf } from '../algebra/traverse.js';
import { type Path, Refusal, refusing, unlessThrown } from '../declare/errors.js';
import { extentOf, type Group, grouped, isGroup, type Node, splitAt, touches } from '../declare/notation/tree.js';
import { plainTokens } from '../declare/plain-tokens.js';
import { type Declaration, type Formula, listed, type WrittenDeclaration } from '../declare/schema.js';
import { IN_FIELDS, type Scope } from '../declare/scope.js';
import { isName } from '../declare/tokens.js';
import { type Axis, FACES, type Face, facesOf } from './axes.js';
import { readAxes } from './domain.js';

/** Two places are one if they differ by less than this share of the domain. */
const SAME_PLACE = 1e-12;

/** A field with arguments. `args` has one for each axis and then one for time, which may be absent. */
interface Application {
  readonly brackets: Group;
  readonly args: readonly Expr[];
}

class Text {
  readonly nodes: readonly Node[];

  private readonly text: string;
  private readonly path: Path;
  private readonly scope: Scope;

  constructor(text: string, path: Path, scope: Scope) {
    [this.text, this.path, this.scope] = [text, path, scope];
    this.nodes = grouped(plainTokens(text, path, scope.knownNames).slice(0, -1)) ?? [];
  }

  sourceOf(nodes: readonly Node[]): string {
    const { start, end } = nodes.length > 0 ? extentOf(nodes[0], nodes[nodes.length - 1]) : { start: 0, end: 0 };
    return this.text.slice(start, end);
  }

  /** Nothing if the text has no meaning by itself. */
  valueOf(text: string): Expr | undefined {
    return unlessThrown(Refusal, () => this.scope.read(text, this.path, { variables: IN_FIELDS }));
  }

  /** The equations of a text that may hold several, as a = b = 0 and a = 0, b = 1 do. */
  equations(): string[] {
    const chains = splitAt(this.nodes).map((chain) => splitAt(chain, '='));
    if (chains.flat().length <= 2 || chains.some((sides) => sides.length < 2)) return [this.text];
    return chains.flatMap((sides) => {
      const value = this.sourceOf(sides[sides.length - 1]);
      return sides.slice(0, -1).map((side) => `${this.sourceOf(side)} = ${value}`);
    });
  }

  /** The arguments in the order of the axes, with time last wherever it was written. */
  private argumentsIn({ items }: Group): Expr[] | undefined {
    const { size } = this.scope.coordinates;
    const read = (nodes: readonly Node[]): Expr | undefined =>
      this.valueOf(nodes.length === 1 && nodes[0].kind === 'name' ? nodes[0].text : this.sourceOf(nodes));
    const args = splitAt(items).map(read);
    if (!args.every((arg) => arg !== undefined) || args.length < size || args.length > size + 1) return undefined;
    // In u(t, 0) and u(0, x) time comes first.
    const isTimeFirst =
      args.length > size && (args[0] === T || [...this.scope.coordinates.values()].includes(args[size]));
    return isTimeFirst ? [...args.slice(1), args[0]] : args;
  }

  applications(nodes = this.nodes): Application[] {
    return nodes.flatMap((node, k) => {
      if (node.kind !== 'group') return [];
      // Between a name and its arguments there may be a subscript, primes, or an order such as ^{(4)}.
      const hasOrder = isGroup(nodes[k - 1], '{') && nodes[k - 2]?.text === '^';
      const isMarked = ['subscript', 'prime'].includes(nodes[k - 1]?.kind);
      const name = nodes[k - (hasOrder ? 3 : isMarked ? 2 : 1)];
      const isApplied = node.text === '(' && name?.kind === 'name' && touches(nodes[k - 1], node);
      const args = isApplied && this.holdsField(name.text) ? this.argumentsIn(node) : undefined;
      return args ? [{ brackets: node, args }] : this.applications(node.items);
    });
  }

  /** The argument of a text such as v(0), where v depends on time alone, as if v were a field. */
  ofScalar(): Application[] {
    const [name, brackets] = [this.nodes[0], this.nodes.at(-1)];
    if (!isGroup(brackets, '(') || this.holdsField(name.text) || this.nodes.length < 2) return [];
    const time = this.valueOf(this.sourceOf(brackets.items));
    return time ? [{ brackets, args: [...this.scope.coordinates.values(), time] }] : [];
  }

  /** How often a field is named. */
  fieldCount(nodes = this.nodes): number {
    const counts = nodes.map((node) =>
      node.kind === 'group' ? this.fieldCount(node.items) : Number(node.kind === 'name' && this.holdsField(node.text)),
    );
    return counts.reduce((total, count) => total + count, 0);
  }

  private holdsField(name: string): boolean {
    return jetsOf(this.valueOf(name) ?? ZERO).some(({ field }) => !this.scope.scalars.includes(field));
  }

  /** The text without these arguments. Mathematica's Derivative needs some, and so gets the variables. */
  without(applications: readonly Application[]): string {
    const { names } = this.scope.subscripts;
    return applications
      .toSorted((a, b) => b.brackets.start - a.brackets.start)
      .reduce((text, { brackets: { start, end, items }, args }) => {
        const variables = names.slice(0, args.length);
        const isTimeFirst = this.valueOf(items[0].text) === T || items.at(-1)?.text === variables.at(-2);
        const inOrder = isTimeFirst ? [...variables.slice(-1), ...variables.slice(0, -1)] : variables;
        return text.slice(0, start) + (text[start - 1] === ']' ? `[${inOrder}]` : '') + text.slice(end);
      }, this.text);
  }
}

function isSameNumber(a: Expr, b: Expr, scale: number, scope: Scope): boolean {
  return a === b || (!varies(a) && Math.abs(scope.numeric(a) - scope.numeric(b)) <= SAME_PLACE * scale);
}

/** The face that the arguments name: one of them is an end of its axis, and the others are their own variables. */
function faceAt({ args }: Application, axes: readonly Axis[], scope: Scope): Face | undefined {
  const moved = axes.flatMap(({ variable }, axis) => (args[axis] === variable ? [] : axis));
  if (moved.length !== 1 || (args[axes.length] ?? T) !== T) return undefined;
  const [a, b] = axes[moved[0]].interval;
  const isAt = (end: Expr): boolean => {
    const place = args[moved[0]];
    return place === end || isSameNumber(place, end, scope.numeric(b) - scope.numeric(a), scope);
  };
  return FACES.find(({ axis, side }) => axis === moved[0] && isAt(side === 'left' ? a : b));
}

/** The face of a condition, and its text there. `under` lists the faces of the key that it stands under, if any. */
function placed(
  text: string,
  path: Path,
  axes: readonly Axis[],
  scope: Scope,
  under?: Face[],
): [Face | undefined, string] {
  const refuse = refusing('boundary', { path, text });
  const written = new Text(text, path, scope);
  const isPoint = ({ args }: Application): boolean =>
    axes.some((_, axis) => !varies(args[axis])) && (args[axes.length] ?? T) === T;
  const points = written.applications().filter(isPoint);
  const faces = points.map((point) => faceAt(point, axes, scope));
  const own = faces.find((face) => face && (!under || (under.length === 1 && under[0] === face)));
  const plain = written.without(points.filter((_, k) => faces[k] === own && own));
  const [left, right] = splitAt(written.nodes, '=').map((side) => new Text(written.sourceOf(side), path, scope));
  const [first, second] = [left, right].map((side) => side?.valueOf(side.without(side.applications())));
  if (faces.length === 2 && faces[0] && faces[1] && faces[0] !== faces[1] && first?.kind === 'jet' && first === second)
    refuse('This condition joins the two ends.', 'For a periodic problem, write boundary: periodic.');
  if (own) return [own, plain];
  // A condition under its end may also ask for values elsewhere, as u = u(1/2, t) does.
  if (under && (points.length === 0 || written.fieldCount() > points.length)) return [undefined, text];
  const ends = (under ?? facesOf({ axes })).map(
    ({ axis, side }) => `${axes[axis].name} = ${toText(axes[axis].interval[Number(side === 'right')])}`,
  );
  if (points.length === 0)
    refuse(
      'This condition does not say where it holds.',
      'Give its point, as in u(0, t) = 0, or put it under left or right.',
    );
  return refuse(
    `The point of this condition is not ${under?.length === 1 ? 'the end that it stands under' : under ? 'every end that it stands under' : 'an end of the domain'}.`,
    `${ends.length > 1 ? 'The ends are' : 'That end is'} ${ends.join(' and ')}. Change the point or the domain.`,
  );
}

function plainBoundary(written: WrittenDeclaration, scope: Scope): Declaration['boundary'] {
  const { boundary } = written;
  if (boundary === 'periodic') return boundary;
  const isListed = Array.isArray(boundary) || typeof boundary === 'string';
  const keys = isListed
    ? []
    : Object.keys(boundary).filter((key) => key === 'both' || FACES.some(({ name }) => name === key));
  const texts = isListed
    ? listed(boundary, ['boundary'])
    : keys.flatMap((key) => listed(boundary[key as 'both'], ['boundary', key]));
  if (!isListed && texts.every(([text]) => !/[([|,]|=.*=/.test(text))) return boundary;
  const axes = readAxes({ ...written, boundary: isListed ? {} : boundary }, scope);
  const plain: Record<string, string[]> = {};
  let isChanged = isListed;
  for (const [whole, path] of texts) {
    const key = isListed ? undefined : String(path[1]);
    const under =
      key === undefined ? undefined : facesOf({ axes }).filter(({ name }) => key === 'both' || name === key);
    for (const equation of new Text(whole, path, scope).equations()) {
      const [face, text] = placed(equation, path, axes, scope, under);
      const place = key ?? (face as Face).name;
      plain[place] = [...(plain[place] ?? []), text];
      isChanged ||= text !== whole;
    }
  }
  return isChanged ? { ...(isListed ? {} : boundary), ...plain } : (boundary as Declaration['boundary']);
}

/** The name that the left side of u_t(x, 0) = ... gives a value to. `time` is what its time must be. */
function nameOf(text: string, path: Path, scope: Scope, time: () => Expr): string {
  const refuse = refusing(String(path[0]), { path, text });
  const written = new Text(text, path, scope);
  const applications = [...written.applications(), ...written.ofScalar()];
  const value = written.valueOf(written.without(applications));
  if (value?.kind !== 'jet' || totalOrder(value) > 0)
    return refuse(`${text} is no field, nor a derivative of one in time.`, 'Write, say, u(x, 0) = sin(x).');
  const axes = [...scope.coordinates.values()];
  for (const { args } of applications) {
    const at = args[axes.length] ?? T;
    if (axes.some((variable, axis) => args[axis] !== variable))
      refuse(`${text} is a value at a point, and ${path[0]} takes a function.`, 'A condition goes under boundary.');
    if (at !== T && (time() === T || !isSameNumber(at, time(), Math.abs(scope.numeric(time())), scope)))
      refuse(
        time() === T
          ? `${text} is at one time, and exact is for all.`
          : `The run starts at t = ${toText(time())}, and ${text} is not at that time.`,
        time() === T ? 'Write t for the time, or give this under initial.' : 'Set run.start, or change the time here.',
      );
  }
  return jetName(value);
}

/** Initial data or an exact solution, with each formula under the name of its field. */
function plainData<Data>(
  data: Data | string[],
  key: string,
  scope: Scope,
  time: () => Expr,
): Data | Record<string, Formula> {
  const isEquation = (value: unknown): boolean => typeof value === 'string' && /(?<![<>])=|^\W*Eq\(/.test(value);
  const entries: [name: string, value: Formula][] = [];
  if (Array.isArray(data) || isEquation(data)) {
    for (const [whole, path] of listed(data as string | string[], [key]))
      for (const equation of new Text(whole, path, scope).equations()) {
        const written = new Text(equation, path, scope);
        const [left, right, ...more] = splitAt(written.nodes, '=').map((side) => written.sourceOf(side));
        if (!left || !right || more.length > 0)
          refusing(key, { path, text: whole })('This is no equation for a field.', 'Write, say, u(x, 0) = sin(x).');
        entries.push([nameOf(left, path, scope, time), right]);
      }
  } else if (typeof data === 'object' && data !== null && !Object.keys(data).every(isName)) {
    for (const [name, value] of Object.entries(data))
      entries.push([isName(name) ? name : nameOf(name, [key, name], scope, time), value]);
  } else return data;
  const [twice] = entries.find(([name], k) => entries.findIndex(([other]) => other === name) < k) ?? [];
  if (twice) refusing(key, [key])(`${key} gives ${twice} twice.`, 'Keep one of the two.');
  return Object.fromEntries(entries);
}

export function withPlainData(written: WrittenDeclaration, scope: Scope): Declaration {
  const start = (): Expr => scope.constant(written.run?.start ?? 0, ['run', 'start']);
  const [initial, exact] = [
    plainData<Declaration['initial']>(written.initial, 'initial', scope, start),
    plainData<Declaration['exact']>(written.exact, 'exact', scope, () => T),
  ];
  return {
    ...(written as Declaration),
    boundary: plainBoundary(written, scope),
    ...(initial !== undefined && { initial }),
    ...(exact !== undefined && { exact }),
  };
}

/** The spellings of Mathematica, Maple, MATLAB, NumPy and SymPy. */

import { MOST_CASES } from './latex.js';
import {
  type Context,
  called,
  differentiated,
  extentOf,
  type Group,
  implied,
  isArgumentList,
  isGroup,
  isName,
  isSign,
  type Node,
  type Rule,
  rewritten,
  round,
  sourceOf,
  splitAt,
  token,
  touches,
  wholeNumberIn,
} from './tree.js';

const MODULES = ['np', 'numpy', 'jnp', 'math', 'cmath', 'sp', 'sym', 'sympy', 'scipy', 'special'];

/** Our names for the functions that others call differently. A capital letter is dropped before this table is asked. */
const SYNONYMS = new Map(
  Object.entries({
    where: 'if',
    maximum: 'max',
    minimum: 'min',
    fabs: 'abs',
    absolute: 'abs',
    real: 're',
    imag: 'im',
    conjugate: 'conj',
    sgn: 'sign',
    pow: 'power',
    rational: 'quotient',
    heavisidetheta: 'heaviside',
    unitstep: 'step',
    diracdelta: 'delta',
    dirac: 'delta',
    zeros_like: 'zero',
    ones_like: 'one',
  }),
);

/** These are the usual names of numbers, so with a bracket after them they may well be factors. */
const NUMBERS = ['Re', 'Im', 'Delta', 'Sum', 'Step', 'step', 'Zero', 'zero', 'One', 'one', 'Quotient', 'quotient'];

/** The signs by which a formula is known to come from Mathematica or SymPy, where E and I are constants. */
const FROM_ALGEBRA_SYSTEM = /(?<![\p{L}\\])(?:[A-Z][a-z]{2,}\[|D\[|Derivative\(|Eq\(|s(?:p|ym|ympy)\.)|\.diff\(/u;

const isApplied = (nodes: readonly Node[], k: number, brackets = '(['): boolean =>
  isGroup(nodes[k + 1], brackets) && touches(nodes[k], nodes[k + 1]);

/** np.sin is sin, and np.e and math.gamma are ours whatever the declaration calls e or gamma. */
const qualified: Rule = (nodes, k, context) => {
  let last = k;
  while (isName(nodes[last], ...MODULES) && isSign(nodes[last + 1], '.')) last += 2;
  const name = nodes[last];
  if (last === k || !isName(name)) return undefined;
  const extent = extentOf(nodes[k], name);
  const isBuiltin = name.text === 'e' || (context.isFunction(name.text) && isApplied(nodes, last));
  return [[{ ...name, ...extent, isBuiltin }], last + 1];
};

/** Sin[x] and np.maximum(a, b) by our names. */
const renamed: Rule = (nodes, k, context) => {
  const name = nodes[k];
  if (!isName(name) || name.isBuiltin || !/^\w+$/.test(name.text)) return undefined;
  const written = sourceOf(name, context);
  const isCommand = ['\\Re', '\\Im'].includes(written);
  const isClear = !NUMBERS.includes(name.text) || (/^(Re|Im)$/.test(written) && isApplied(nodes, k, '['));
  const isFree = !context.has(name.text) && isGroup(nodes[k + 1]) && isClear;
  const lower = name.text.toLowerCase();
  const text = SYNONYMS.get(lower) ?? lower;
  if (!(isCommand || isFree) || !context.isFunction(text)) return undefined;
  return [[{ ...name, text, isBuiltin: true }], k + 1];
};

/** Pi, E, I, and Python's 2j. */
const constant: Rule = (nodes, k, { source, has }) => {
  const [node, after] = [nodes[k], nodes[k + 1]];
  const isImaginary = node.kind === 'number' && isName(after, 'j') && touches(node, after);
  if (isImaginary && !has('j') && !/\bsum\b/.test(source))
    return [[implied([node, { ...after, text: 'i', isBuiltin: true }], extentOf(node, after))], k + 2];
  if (!isName(node, 'Pi', 'E', 'I') || has(node.text) || after?.kind === 'subscript') return undefined;
  if (node.text === 'Pi') return has('P') ? undefined : [[{ ...node, text: 'pi' }], k + 1];
  return FROM_ALGEBRA_SYSTEM.test(source)
    ? [[{ ...node, text: node.text.toLowerCase(), isBuiltin: true }], k + 1]
    : undefined;
};

/** u[x, t] is u(x, t). */
const squareArguments: Rule = (nodes, k) => {
  const args = nodes[k];
  const isAfterName = (isName(nodes[k - 1]) && nodes[k - 1].text !== 'sqrt') || nodes[k - 1]?.kind === 'prime';
  if (!isGroup(args, '[') || !isAfterName || !touches(nodes[k - 1], args) || !isArgumentList(args)) return undefined;
  return [[round(args.items, args)], k + 1];
};

/** The variables after the operand, each of which may have an order: x, x or {x, 2} or (x, 2) or x, 2 or x$2. */
function subscriptOf(specifications: readonly (readonly Node[])[], call: Group, context: Context): string {
  const items = specifications.flatMap((nodes) => nodes.flatMap((node) => (isGroup(node) ? node.items : node)));
  const parts = items.filter((item) => !isSign(item, ',', '$'));
  const names = parts.flatMap((part, j) => {
    if (isName(part)) return part.text.repeat(wholeNumberIn(parts[j + 1]) ?? 1);
    return isName(parts[j - 1]) && wholeNumberIn(part) ? [] : refuseVariables(call, context);
  });
  return names.join('') || refuseVariables(call, context);
}

function refuseVariables(call: Group, context: Context): never {
  const remedy = 'Write, say, D[u, {x, 2}], diff(u, x, 2) or u_xx.';
  return context.refuse(call, 'A derivative takes variables, each with a whole order if it is above 1.', remedy);
}

/** D[u, {x, 2}], Derivative(u, (x, 2)) and Maple's diff(u, x$2). */
const derivativeCall: Rule = (nodes, k, context) => {
  const call = nodes[k + 1];
  if (!isName(nodes[k], 'D', 'Derivative', 'diff') || !isGroup(call, '([')) return undefined;
  const [operand, ...specifications] = splitAt(call.items);
  const isForeign = specifications.flat().some((node) => isGroup(node) || isSign(node, '$'));
  const isOurs = nodes[k].text === 'diff' && !isForeign;
  const isOfField = nodes[k].text === 'D' && !sourceOf(call, context).startsWith('[');
  if (specifications.length === 0 || isOurs || isOfField) return undefined;
  // D[x, t] is a field called D with its arguments.
  if (isName(operand[0], ...context.variables) && operand.length === 1) return undefined;
  const subscript = subscriptOf(specifications, call, context);
  const inner = rewritten(operand, [derivativeCall, derivativeMethod], context);
  return [differentiated(inner, subscript, extentOf(nodes[k], call)), k + 2];
};

/** Derivative[2, 0][u][x, t]. An argument that is no variable stands in the place of one that the others lack. */
const derivativeOperator: Rule = (nodes, k, context) => {
  const [orders, operand, args] = nodes.slice(k + 1, k + 4);
  if (!isName(nodes[k], 'Derivative') || !isGroup(orders) || !isGroup(operand) || !isGroup(args)) return undefined;
  const given = splitAt(args.items).map(([first, ...rest]) =>
    isName(first) && rest.length === 0 && !context.isConstant(first.text) ? first.text : undefined,
  );
  const lacking = context.variables.filter((name) => !given.includes(name));
  const counts = splitAt(orders.items).map(([count, ...rest]) => (rest.length ? undefined : wholeNumberIn(count)));
  if (counts.length !== given.length || counts.includes(undefined)) refuseVariables(orders, context);
  const subscript = given.map((name, j) => (name ?? lacking.shift() ?? 'x').repeat(counts[j] as number)).join('');
  const name = operand.items.map((item) => ({ ...item, end: args.start }));
  return [differentiated([...name, round(args.items, args)], subscript, extentOf(nodes[k], args)), k + 4];
};

/** SymPy's u.diff(x, 2) and u(x, t).diff(t).diff(x) */
const derivativeMethod: Rule = (nodes, k, context) => {
  let next = k + (isName(nodes[k]) && isApplied(nodes, k) ? 2 : 1);
  const operand = nodes.slice(k, next);
  let subscript = '';
  for (let call = nodes[next + 2]; isSign(nodes[next], '.') && isName(nodes[next + 1], 'diff') && isGroup(call); ) {
    subscript += subscriptOf(splitAt(call.items), call, context);
    next += 3;
    call = nodes[next + 2];
  }
  if (!subscript || !(isName(nodes[k]) || isGroup(nodes[k]))) return undefined;
  return [differentiated(operand, subscript, extentOf(nodes[k], nodes[next - 1])), next];
};

/** Piecewise[{{a, x < 0}, ...}, b] and Piecewise((a, x < 0), (b, True)). Mathematica's is 0 where no case holds. */
const piecewise: Rule = (nodes, k, context) => {
  const call = nodes[k + 1];
  if (!isName(nodes[k], 'Piecewise') || !isGroup(call, '([')) return undefined;
  const extent = extentOf(nodes[k], call);
  const [[list], fallback] = splitAt(call.items);
  const isListed = isGroup(list, '{');
  const cases = splitAt(isListed ? list.items : call.items).map(([pair]) => (isGroup(pair) ? splitAt(pair.items) : []));
  if (cases.length > MOST_CASES || cases.some(({ length }) => length !== 2))
    context.refuse(extent, 'Piecewise takes pairs of a value and a condition.', 'Write, say, if(x < 0, a, b).');
  const last = isListed ? (fallback ?? [token('number', '0', call)]) : (cases.pop() as Node[][])[0];
  const choice = cases.reduceRight<Node[]>(
    (otherwise, [value, condition]) =>
      isName(condition[0], 'True') ? value : called('if', [condition, value, otherwise], extent),
    last,
  );
  return [[implied(choice, extent)], k + 2];
};

const conjunction: Rule = (nodes, k) => (isSign(nodes[k], '&') ? [[token('name', 'and', nodes[k])], k + 1] : undefined);

/** The head of a function, as in @(x, t) or lambda x:, may stand before a formula if it names our variables. */
function withoutHead(nodes: readonly Node[], { variables }: Context): readonly Node[] {
  const [first, second] = nodes;
  const colon = isName(first, 'lambda') ? nodes.findIndex((node) => isSign(node, ':')) : -1;
  const head = colon > 0 ? nodes.slice(1, colon) : isSign(first, '@') && isGroup(second, '(') ? second.items : [];
  const isOurs = head.length > 0 && head.every((node) => isSign(node, ',') || isName(node, ...variables));
  return isOurs ? nodes.slice(colon > 0 ? colon + 1 : 2) : nodes;
}

/** A formula without the dollar signs, the head and the punctuation that stood round it. SymPy's Eq(a, b) is a = b. */
export function unwrapped(nodes: readonly Node[], context: Context): readonly Node[] {
  const first = nodes.findIndex((node) => !isSign(node, '$'));
  const last = nodes.findLastIndex((node) => !isSign(node, '$', ',', '.', ';'));
  const inner = withoutHead(nodes.slice(first, last + 1), context);
  const [name, call, ...rest] = inner;
  const sides = isName(name, 'Eq') && isGroup(call, '(') && rest.length === 0 ? splitAt(call.items) : [];
  return sides.length === 2 ? [...sides[0], token('sign', '=', name), ...sides[1]] : inner;
}

export const MODULE_NAMES: readonly Rule[] = [qualified];
export const SCRIPTS: readonly (readonly Rule[])[] = [
  [piecewise, renamed, conjunction, derivativeOperator],
  [squareArguments],
];
export const SCRIPT_DERIVATIVES: readonly (readonly Rule[])[] = [[derivativeCall, derivativeMethod], [constant]];

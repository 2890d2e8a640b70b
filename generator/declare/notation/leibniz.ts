/** Derivatives as fractions and as operators: ∂²u/∂x², du/dt, \frac{\partial u}{\partial t}, ∂_x u; and counts, as in u_{3x}. */

import { GREEK } from '../../algebra/greek.js';
import { isFraction } from './latex.js';
import {
  type Context,
  differentiated,
  type Extent,
  extentOf,
  isGroup,
  isName,
  isSign,
  type Node,
  type Rule,
  sourceOf,
  token,
  touches,
  wholeNumberIn,
} from './tree.js';

/** What has been read from a list of nodes, and the position after it. */
interface Read<Value> {
  readonly value: Value;
  readonly next: number;
}

/** What follows ∂ or d above the line. An operator has no operand. */
interface Numerator {
  readonly order: number;
  readonly operand: readonly Node[];
}

const FRACTIONAL = 'A fractional derivative of Caputo is written caputo(u, alpha); no other kind is taken.';

function variablePattern({ variable }: Context): string {
  return `(?:${[...GREEK.keys()].join('|')}|${variable}|\\p{L})`;
}

/** An order is written ^2, or as a bare 2 in text that was copied from a page. It is NaN if it is no whole number. */
function orderAt(nodes: readonly Node[], k: number): Read<number | undefined> {
  if (isSign(nodes[k], '^')) return { value: wholeNumberIn(nodes[k + 1]) ?? Number.NaN, next: k + 2 };
  const isBare = nodes[k]?.kind === 'number' && touches(nodes[k - 1], nodes[k]);
  return isBare ? { value: wholeNumberIn(nodes[k]) ?? Number.NaN, next: k + 1 } : { value: undefined, next: k };
}

/** A name with its arguments, or a bracket. */
function operandAt(nodes: readonly Node[], k: number): Read<Node[]> {
  const length = isName(nodes[k]) ? 1 + Number(isGroup(nodes[k + 1]) && touches(nodes[k], nodes[k + 1])) : 1;
  const next = isName(nodes[k]) || isGroup(nodes[k]) ? k + length : k;
  return { value: nodes.slice(k, next), next };
}

/** A plain d is joined to what follows it: d2u is one token. A declared name, such as dx, keeps its meaning. */
function isDifferential(node: Node | undefined, { has, isFunction }: Context): boolean {
  if (!isName(node) || !node.text.startsWith('d')) return false;
  return node.text === 'd' || node.text === 'dt' || !(has(node.text) || isFunction(node.text) || GREEK.has(node.text));
}

/** The mark and its order, and all the nodes after them. */
function numeratorOf(nodes: readonly Node[], context: Context): Numerator | undefined {
  const [mark] = nodes;
  if (!isSign(mark, '∂') && !isDifferential(mark, context)) return undefined;
  const [, digits, name] = /^.(\d*)(.*)$/su.exec(mark.text) as RegExpExecArray;
  if (name) return { order: Number(digits || 1), operand: [token('name', name, mark), ...nodes.slice(1)] };
  const { value = Number(digits || 1), next } = orderAt(nodes, 1);
  return { order: value, operand: nodes.slice(next) };
}

/** Reads ∂x², dx2 or dxdt, and gives a variable for each differentiation. */
function differentialAt(nodes: readonly Node[], k: number, context: Context): Read<string[]> | undefined {
  const isApart = isSign(nodes[k], '∂') || isName(nodes[k], 'd');
  const last = nodes[k + Number(isApart)];
  if (!isName(last) || !(isApart || isDifferential(last, context))) return undefined;
  const text = isApart ? `d${last.text}` : last.text;
  const parts = [...text.matchAll(new RegExp(`d(${variablePattern(context)})(\\d{0,2})`, 'guy'))];
  if (parts.map(([whole]) => whole).join('') !== text) return undefined;
  const { value: order, next } = orderAt(nodes, k + Number(isApart) + 1);
  const counts = parts.map(([, , digits], j) => (j === parts.length - 1 && order) || Number(digits || 1));
  return { value: parts.flatMap(([, name], j) => Array(counts[j]).fill(name)), next };
}

/** As many differentials as the order above the line asks for. They may stand in one bracket. */
function denominatorAt(nodes: readonly Node[], k: number, order: number, context: Context): Read<string[]> | undefined {
  const bracket = nodes[k];
  if (isGroup(bracket)) {
    const inner = denominatorAt(bracket.items, 0, Number.POSITIVE_INFINITY, context);
    return inner?.next === bracket.items.length ? { value: inner.value, next: k + 1 } : undefined;
  }
  let read = differentialAt(nodes, k, context);
  while (read && read.value.length < order) {
    const more = differentialAt(nodes, read.next, context);
    if (!more) break;
    read = { value: [...read.value, ...more.value], next: more.next };
  }
  return read;
}

/** The subscript of a fraction, and its operand. `next` is the position after the fraction. */
function quotientAt(nodes: readonly Node[], k: number, context: Context): Read<[string, readonly Node[]]> | undefined {
  const [top, bottom] = [nodes[k + 1], nodes[k + 2]];
  let [above, below] = [isFraction(nodes[k]) && isGroup(top, '{') && isGroup(bottom, '{') ? top.items : [], k + 2];
  if (!isFraction(nodes[k])) {
    if (!isSign(nodes[k], '∂') && !isDifferential(nodes[k], context)) return undefined;
    const isBare = /^.\d*$/u.test(nodes[k].text);
    const first = isBare ? orderAt(nodes, k + 1).next : k;
    const slash = orderAt(nodes, operandAt(nodes, first).next).next;
    if (!isSign(nodes[slash], '/')) return undefined;
    [above, below] = [nodes.slice(k, slash), slash + 1];
  }
  const numerator = numeratorOf(above, context);
  const variables = numerator && denominatorAt(nodes, below, numerator.order, context);
  if (!numerator || !variables) return undefined;
  const { order, operand } = numerator;
  // dt/dx, dk/dt with a parameter k, and d/dt with nothing after it are quotients of numbers.
  const isNumber = ({ text }: Node): boolean => context.isConstant(text) || context.variables.includes(text);
  const isOfNumbers =
    operand.length > 0 ? operand.every(isNumber) : operandAt(nodes, variables.next).value.length === 0;
  if (isName(nodes[k]) && isOfNumbers) return undefined;
  const extent = extentOf(nodes[k], nodes[variables.next - 1]);
  if (Number.isNaN(order)) context.refuse(extent, 'The order of this derivative is no whole number.', FRACTIONAL);
  if (order !== variables.value.length) {
    const reason = `This derivative has the order ${order} above the line, and ${variables.value.length} below it.`;
    context.refuse(extent, reason, 'Make the two agree. For the power of a derivative, put that in brackets.');
  }
  return { value: [variables.value.join(''), operand], next: variables.next };
}

/** Reads ∂_x², ∂²_x, ∂x or ∂/∂x, and gives its subscript. */
function operatorAt(nodes: readonly Node[], k: number, context: Context): Read<string> | undefined {
  const quotient = quotientAt(nodes, k, context);
  if (quotient) return quotient.value[1].length === 0 ? { value: quotient.value[0], next: quotient.next } : undefined;
  if (!isSign(nodes[k], '∂')) return undefined;
  const before = orderAt(nodes, k + 1);
  const mark = nodes[before.next];
  const isRun = isName(mark) && new RegExp(`^(?:${context.variable}|t)+$`, 'u').test(mark.text);
  if (mark?.kind !== 'subscript' && !isRun) return undefined;
  const after = orderAt(nodes, before.next + 1);
  const order = before.value ?? after.value ?? 1;
  const extent = extentOf(nodes[k], nodes[Math.min(after.next, nodes.length) - 1]);
  if (Number.isNaN(order)) context.refuse(extent, 'The order of this derivative is no whole number.', FRACTIONAL);
  const subscript = withoutCounts(mark.text, context) ?? mark.text;
  const isSingle = new RegExp(`^${variablePattern(context)}$`, 'u').test(subscript);
  // ∂²_{xx} and ∂²_{xt} are of second order, as ∂_{xx} is.
  const count = [...subscript.matchAll(new RegExp(variablePattern(context), 'gu'))].length;
  if (!isSingle && order !== 1 && order !== count)
    context.refuse(
      extent,
      'The order of this derivative is not clear.',
      'Write each variable once for each derivative.',
    );
  return { value: isSingle ? subscript.repeat(order) : subscript, next: after.next };
}

/** Whether what stands at position k could still belong to the operand of an operator. */
function mayContinue(nodes: readonly Node[], k: number): boolean {
  const [node, after] = [nodes[k], nodes[k + 1]];
  if (isSign(node, '*', '/')) return after?.kind !== 'number';
  return isName(node)
    ? !isName(node, 'and', 'or')
    : isGroup(node) || node?.kind === 'command' || isSign(node, '^', '∂');
}

function refuseOperand(extent: Extent, context: Context): never {
  const reason = `${sourceOf(extent, context).trim()} is ambiguous: it is not clear what the derivative is taken of.`;
  return context.refuse(extent, reason, 'Write it with a subscript, as in (u^2)_x or u_x*v.', 'ambiguous');
}

const derivative: Rule = (nodes, k, context) => {
  const quotient = quotientAt(nodes, k, context);
  if (quotient?.value[1].length) {
    const [subscript, operand] = quotient.value;
    return [differentiated(operand, subscript, extentOf(nodes[k], nodes[quotient.next - 1])), quotient.next];
  }
  let [subscript, next] = ['', k];
  for (let more = operatorAt(nodes, k, context); more; more = operatorAt(nodes, next, context))
    [subscript, next] = [subscript + more.value, more.next];
  if (!subscript) return undefined;
  const operand = operandAt(nodes, next);
  const extent = extentOf(nodes[k], nodes[Math.min(operand.next, nodes.length) - 1]);
  if (operand.value.length === 0)
    context.refuse(extent, 'This derivative is taken of nothing.', 'Multiply it out: (1 - ∂_x^2) u is u - u_xx.');
  if (mayContinue(nodes, operand.next)) refuseOperand(extentOf(extent, nodes[operand.next]), context);
  return [differentiated(operand.value, subscript, extent), operand.next];
};

/** 2xt as xxt. Nothing if the subscript has no count, or is not made of variables. */
function withoutCounts(subscript: string, { variable }: Context): string | undefined {
  const part = `([2-9]|1[0-2])?(${variable}|t)`;
  if (!/^\d|\D\d+\D/.test(subscript) || !new RegExp(`^(?:${part})+$`, 'u').test(subscript)) return undefined;
  return subscript.replace(new RegExp(part, 'gu'), (_, count = 1, name) => name.repeat(count));
}

/** u_{3x} is u_xxx, unless it is a declared name. */
const counted: Rule = (nodes, k, context) => {
  const node = nodes[k];
  if ((node.kind !== 'name' && node.kind !== 'subscript') || context.has(node.text)) return undefined;
  const [, stem, written] = (node.kind === 'name' ? /^(.+_)([^_]+)$/ : /^()(.+)$/).exec(node.text) ?? [];
  const subscript = written && withoutCounts(written, context);
  return subscript ? [[{ ...node, text: stem + subscript }], k + 1] : undefined;
};

export const LEIBNIZ: readonly (readonly Rule[])[] = [[derivative], [counted]];

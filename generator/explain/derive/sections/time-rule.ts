/** The equation in named parts, and the time rule as an equation in those. */

import {
  call,
  DT,
  divide,
  type Expr,
  hasMinus,
  jet,
  multiply,
  negate,
  number,
  ONE,
  power,
  subtract,
  symbol,
  T,
  X,
  ZERO,
} from '../../../algebra/expression.js';
import { toText } from '../../../algebra/print.js';
import { unfrozen } from '../../../algebra/traverse.js';
import type { Rule, RuleText } from '../../../choices/time/rule.js';
import { operandOf } from '../../../problem/operands.js';
import { type Balance, mapBalance, PART_NAMES, PARTS, type PartName } from '../../../problem/parts.js';
import { type Block, equations, interleaved, type Maths } from '../../typeset/blocks.js';
import { matrix, withCommonFactor } from '../closed-forms.js';
import { historyWeight } from '../linear-step.js';
import { added, both, bracketed, type Marks, marked, type Summand, summed } from '../notation.js';
import type { SectionWriter, Writing } from '../writing.js';

/** A longer fraction stands for an irrational number, and is shown as a decimal. */
const MOST_SHOWN_BITS = 100;

const PART_LETTERS: Partial<Record<PartName, readonly string[]>> = {
  density: ['M'],
  flux: ['F'],
  explicit: ['E', 'H'],
  constraint: ['G'],
  second: ['S', 'H'],
};

/** The parts that the equations have, each as one letter. For a system a letter is a vector, with an entry for each equation. */
class Parts {
  private readonly writing: Writing;
  private readonly equations: readonly Balance[];

  constructor(writing: Writing) {
    this.writing = writing;
    const { mesh, weak, time } = writing.discretisation;
    // On a moving mesh, the collocated equations have gained a term for the motion of the nodes.
    this.equations = (mesh.kind === 'moving' ? weak.cell.map(({ value }) => value) : time.equations)
      .filter((_, k) => !writing.discretisation.problem.fields[k].definition)
      .map((balance) => writing.abbreviated(mapBalance(balance, unfrozen)));
  }

  has(part: PartName): boolean {
    return this.equations.some((balance) => balance[part] !== ZERO);
  }

  /** The density of u_t + ... = 0 is the field itself, and needs no letter. */
  private isPlain(part: PartName): boolean {
    return (
      part === 'density' &&
      this.equations.length === 1 &&
      this.equations[0].density === jet(this.writing.discretisation.problem.fields[0].name)
    );
  }

  at(part: PartName, marks: Marks = {}): Maths {
    const { writing } = this;
    const own = writing.names.fields.get(writing.discretisation.problem.fields[0].name)?.approximation as string;
    return marked(this.isPlain(part) ? own : writing.letter(part, ...(PART_LETTERS[part] ?? ['P'])), marks);
  }

  /** What Caputo order k acts on. With more than two orders, an index tells the lower ones apart. */
  operand(k: number, marks: Marks = {}): Maths {
    const index = [k > 0 && this.hasManyOrders && k, marks.index].filter(Boolean).join();
    return this.at(k ? 'second' : 'density', { ...marks, index });
  }

  private get hasManyOrders(): boolean {
    return (this.writing.discretisation.problem.orders?.length ?? 0) > 2;
  }

  private operandDefinitions(): Maths[] {
    const { writing, equations } = this;
    return (writing.discretisation.problem.orders ?? []).flatMap((_, k) =>
      equations.flatMap((balance, equation) => {
        const [name, operand] = [
          this.operand(k, { index: equations.length > 1 ? `${equation + 1}` : '' }),
          operandOf(balance, k),
        ];
        return k === 0 || operand === ZERO ? [] : writing.formula`${name} = ${writing.operator(operand)}`;
      }),
    );
  }

  definitions(): Maths[] {
    const { writing, equations } = this;
    return PART_NAMES.filter((part) => this.has(part) && !this.isPlain(part)).flatMap((part) =>
      part === 'second' && this.hasManyOrders
        ? this.operandDefinitions()
        : equations.flatMap((balance, k) => {
            const name = this.at(part, { index: equations.length > 1 ? `${k + 1}` : '' });
            return balance[part] === ZERO ? [] : writing.formula`${name} = ${writing.operator(balance[part])}`;
          }),
    );
  }
}

function caputoOf(writing: Writing, operand: Maths, order: Expr): Maths {
  return writing.of(
    order === ONE ? call('rate', writing.symbol(operand)) : call('caputo', writing.symbol(operand), order),
  );
}

function splitBlocks(writing: Writing, parts: Parts): Block[] {
  const { discretisation, say, phrase, formula } = writing;
  const { orders, fields } = discretisation.problem;
  const rates = orders?.map((order, k) => caputoOf(writing, parts.operand(k), order)) ?? [
    parts.at('density', { derivative: 't' }),
  ];
  const terms = PART_NAMES.filter((part) => PARTS[part].isTerm && part !== 'constraint' && parts.has(part));
  const held = parts.has('constraint') && phrase` and ${formula`${parts.at('constraint')} = 0`}`;
  const vectors =
    fields.length > 1 &&
    'Each letter is a vector with an entry for each equation, and the entries that are not listed are 0.';
  const second =
    !orders &&
    parts.has('second') &&
    phrase`${parts.at('second')} is the time derivative of ${parts.at('flux')}, taken through the equation.`;
  const definitions = parts.definitions();
  return [
    say`We write the problem as ${formula`${added([...rates, ...terms.map((part) => parts.at(part))])} = 0`}${held}${definitions.length > 0 ? ', with' : '.'}`,
    ...(definitions.length > 0 ? [equations('parts', definitions)] : []),
    ...writing.newGivens(),
    ...(discretisation.mesh.kind === 'moving'
      ? [say`The time derivative is taken along the path of a node, whose speed is ${call('velocity', X, T)}.`]
      : []),
    ...(vectors || second ? [say`${second}${second && vectors && ' '}${vectors}`] : []),
  ];
}

function fraction(top: Maths, bottom: Maths): Maths {
  return both(`(${top.text})/${bottom.text}`, `\\frac{${top.math}}{${bottom.math}}`);
}

function multistepBlocks(
  writing: Writing,
  parts: Parts,
  { sums, atMidpoint }: NonNullable<Rule['recurrence']>,
): Block[] {
  const { formula } = writing;
  const terms = sums
    .filter(({ part }) => parts.has(part) && part !== 'constraint')
    .map(({ part, scale, weights }) => {
      const [common, shares] = part === 'density' ? [ONE, weights] : withCommonFactor(weights);
      // The first level in a bracket has no minus.
      const isTurned = hasMinus(shares.find((share) => share !== ZERO) ?? ONE);
      const [factor, ...rest] = [common, ...shares].map((value) => (isTurned ? negate(value) : value));
      const levels = rest.map((weight, j): Summand => [weight, parts.at(part, { level: writing.level(1 - j) })]);
      if (part === 'density') return fraction(writing.sum(levels), writing.of(DT));
      if (part === 'flux' && atMidpoint) return parts.at(part, { level: writing.level(0.5) });
      const total = writing.sum(levels);
      const multiplier = divide(multiply(factor, scale), DT);
      return multiplier === ONE
        ? total
        : writing.term([multiplier, rest.filter((weight) => weight !== ZERO).length > 1 ? bracketed(total) : total]);
    });
  const middle =
    atMidpoint &&
    writing.say`where ${parts.at('flux', { level: writing.level(0.5) })} is taken at the mean of the two levels, and at the middle of the step.`;
  return [equations('time-rule', [formula`${added(terms)} = 0`], middle ? ',' : '.'), ...(middle ? [middle] : [])];
}

function tableLine(writing: Writing, name: string, rows: readonly (readonly Expr[])[]): Maths {
  const shown = (value: Expr): Maths =>
    (value.kind === 'number' && value.value.size > MOST_SHOWN_BITS && writing.forms.decimal(value)) ||
    (value.kind === 'number' ? both(toText(value)) : writing.of(value));
  return writing.formula`${marked(writing.letter(`table ${name}`, name))} = ${matrix(rows.map((row) => row.map(shown)))}`;
}

function stageBlocks(writing: Writing, parts: Parts, rule: Rule, { tables = {}, remark }: RuleText): Block[] {
  const { say, phrase, formula } = writing;
  const [i, j] = writing.localIndices;
  const entry = (name: string, index: string): Maths => marked(writing.letter(`table ${name}`, name), { index });
  const step = (level: string, table: string, index: string, share?: Maths): Maths => {
    const overStages = (name: string, part: PartName): Maths =>
      summed(j, formula`${entry(name, index)}*${parts.at(part, { level: `(${j})` })}`, '1', `${rule.stages}`);
    const fluxes = overStages(table, 'flux');
    const others = rule.stepsExplicit
      ? formula`${DT}*${overStages(table === 'a' ? 'p' : 'q', 'explicit')}`
      : formula`${share ? formula`${share}*` : ''}${DT}*${parts.at('explicit', { level: writing.level(0) })}`;
    const explicit = parts.has('explicit') ? formula` - ${others}` : '';
    return formula`${parts.at('density', { level })} = ${parts.at('density', { level: writing.level(0) })} - ${DT}*${fluxes}${explicit}`;
  };
  const stages = formula`${step(`(${i})`, 'a', `${i},${j}`, entry('c', i))},  ${i} = 1, ..., ${rule.stages}`;
  const control =
    rule.choosesSteps && phrase` An embedded rule estimates the error of each step, and so chooses ${DT}.`;
  return [
    equations('time-rule', [stages, step(writing.level(1), 'b', j)], ','),
    say`where stage ${marked(i)} is taken at the time ${formula`${writing.time(0)} + ${entry('c', i)}*${DT}`}.${control}${remark && ` ${remark}`} The coefficients are`,
    equations(
      'tableau',
      Object.entries(tables).map(([name, rows]) => tableLine(writing, name, rows)),
    ),
  ];
}

function historyBlocks(writing: Writing, parts: Parts, history: NonNullable<Rule['history']>): Block[] {
  const { discretisation, names, say, formula } = writing;
  const { orders = [ONE] } = discretisation.problem;
  const [, j, k, l] = writing.localIndices;
  const next = writing.level(1);
  const { theta, grading } = history;
  const sumOf = (order: number): Maths =>
    summed(
      l,
      formula`${historyWeight(writing, order, l)}*${parts.operand(order, { level: `${next}-${l}` })}`,
      '0',
      next,
    );
  const terms = [
    parts.has('flux') &&
      writing.sum([
        [theta ?? ONE, parts.at('flux', { level: next })],
        [subtract(ONE, theta ?? ONE), parts.at('flux', { level: names.level })],
      ]),
    parts.has('explicit') && parts.at('explicit', { level: names.level }),
  ];
  const rule = added([...orders.map((_, order) => sumOf(order)), ...terms.filter((term) => term !== false)]);
  const alpha = orders.length === 1 ? orders[0] : symbol(writing.letter('order', 'alpha', 'a'));
  const byDegree = history.weights(alpha, symbol(j));
  const weight = (degree: number | string, level: number | string): Maths =>
    marked(writing.letter('interval weights', 'w'), {
      index: `${j},${level}`,
      level: byDegree.length > 1 ? `(${degree})` : '',
    });
  const scale = divide(power(DT, negate(alpha)), call('gamma', subtract(number(2), alpha)));
  const total = formula`${historyWeight(writing, 0, l)} = ${scale}*${summed(`${j}+${k}=${l}`, weight(byDegree.length, k))}`;
  const start =
    byDegree.length > 1 &&
    ` The first intervals lack earlier levels, and take the weights of the degree that they can have.`;
  const others =
    orders.length > 1 &&
    writing.phrase` with ${formula`${alpha} = ${orders[0]}`}, and ${interleaved(
      orders
        .slice(1)
        .map(
          (order, lower) =>
            writing.phrase`${historyWeight(writing, lower + 1, l)} likewise with ${formula`${alpha} = ${order}`}`,
        ),
      ', ',
    )}`;
  const graded =
    grading &&
    writing.phrase` The steps are graded: of all N, the first n take the share ${power(divide(symbol('n'), symbol('N')), grading)} of the run. The solver integrates the polynomials on those intervals, and the formulas below are those of equal steps.`;
  return [
    equations('time-rule', [formula`${rule} = 0`]),
    say`On each interval of time the solution is replaced by the polynomial of degree ${byDegree.length} through the end of the interval and the
      levels before it. The interval that ends ${marked(j)} steps before the new level, for ${formula`${j} = 0, ..., ${names.level}`}, gives the weight
      ${weight(byDegree.length, k)} to the level ${marked(k)} steps before its end.${start}${graded} So we have${others}`,
    equations('history-weights', [
      total,
      ...byDegree.flatMap((weights, degree) =>
        weights.map((value, level) => formula`${weight(degree + 1, level)} = ${value}`),
      ),
    ]),
  ];
}

/** A family of rules that has no equation here describes itself. */
function describedBlocks(writing: Writing, { intro, tables = {}, formulas = [] }: RuleText): Block[] {
  const lines = [
    ...Object.entries(tables).map(([name, rows]) => tableLine(writing, name, rows)),
    ...formulas.map(([name, value]) => writing.formula`${name} = ${value}`),
  ];
  return [writing.say`${intro}`, ...(lines.length > 0 ? [equations('time-rule', lines)] : [])];
}

export const timeRuleSection: SectionWriter = (writing) => {
  const { discretisation, names, say, phrase, formula } = writing;
  const { rules } = discretisation.time;
  if (!rules) return { title: 'Time rule', blocks: [] };
  const { main, start } = rules;
  const parts = new Parts(writing);
  const split = splitBlocks(writing, parts);
  const text = main.text((plain, latex) => writing.symbol(both(plain, latex)));
  const body = main.recurrence
    ? multistepBlocks(writing, parts, main.recurrence)
    : main.history
      ? historyBlocks(writing, parts, main.history)
      : main.data.kind === 'runge-kutta' && text.tables?.a
        ? stageBlocks(writing, parts, main, text)
        : undefined;
  const levels = phrase`A superscript ${marked(names.level)} marks the time level ${writing.time(0)}, and ${formula`${DT} = ${writing.time(1)} - ${writing.time(0)}`}.`;
  const intro = say`${levels} The rule is ${writing.described(main.description)}${writing.cited('Time rule')}${body ? ':' : '.'}`;
  const count = Math.max(1, main.levels - 1);
  const remarks = [
    parts.has('constraint') &&
      phrase`The constraint ${formula`${parts.at('constraint')} = 0`} holds at each new level.`,
    start && phrase`The first ${count > 1 ? `${count} steps are` : 'step is'} taken by ${start.description}.`,
  ].filter((remark) => !!remark);
  const closing = remarks.length > 0 ? [say`${interleaved(remarks, ' ')}`] : [];
  return { title: 'Time rule', blocks: [...split, intro, ...(body ?? describedBlocks(writing, text)), ...closing] };
};

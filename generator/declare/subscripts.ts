/** The names that a subscript may differentiate by. Whatever a declaration calls its axes, the generator calls them x, y and z. */

import { COORDINATES } from '../algebra/expression.js';
import { spellingsOf } from '../algebra/greek.js';
import { toText } from '../algebra/print.js';

export class Subscripts {
  /** The generator's letter for each axis. */
  readonly axes: readonly string[];
  /** A regular expression for one of the names. */
  readonly pattern: string;

  /** The declaration's names for the axes, and then for time. */
  readonly names: readonly string[];
  private readonly letters: ReadonlyMap<string, string>;

  constructor(axisNames: readonly string[] = ['x'], time = 't') {
    this.names = [...axisNames, time];
    this.axes = axisNames.map((_, axis) => toText(COORDINATES[axis]));
    const spelled = axisNames.flatMap((name, axis) =>
      [name, ...spellingsOf(name)].map((own) => [own, this.axes[axis]] as const),
    );
    const times = ['t', time, ...spellingsOf(time)].map((own) => [own, 't'] as const);
    // Longer names come first, so that theta does not start with a derivative in t.
    this.letters = new Map([...spelled, ...times].sort(([a], [b]) => b.length - a.length));
    this.pattern = `(?:${[...this.letters.keys()].join('|')})`;
  }

  has(name: string): boolean {
    return this.letters.has(name);
  }

  /** A subscript such as rrt in the generator's letters: xxt. Nothing if it is not made of the names. */
  read(subscript: string): string | undefined {
    if (subscript === '') return '';
    for (const [name, letter] of this.letters) {
      const rest = subscript.startsWith(name) ? this.read(subscript.slice(name.length)) : undefined;
      if (rest !== undefined) return letter + rest;
    }
    return undefined;
  }
}

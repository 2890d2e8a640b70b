/** A pinned run beside the present one. */

import { type Inline, paragraph } from '../../generator/explain/typeset/blocks.js';
import type { Result } from '../../runtime/contract/result.js';
import { DESCRIPTIVE, without } from '../load/key-roles.js';
import { isMapping, type Mapping } from '../load/merge.js';
import { type Curve, curveLayers, linearAxis, logAxis, type Plot, plot } from '../plots/plot.js';
import { rounded, type Section, section, withPowerOfTen } from '../plots/section.js';
import type { Still } from './protocol.js';

const LONGEST_VALUE = 120;

export interface Variant {
  readonly declared: Mapping;
  readonly result: Result;
  readonly stills: readonly Still[];
}

function settingsOf(value: unknown, path: readonly string[] = []): [key: string, text: string][] {
  if (isMapping(value))
    return Object.entries(value).flatMap(([key, member]) =>
      settingsOf(member, key === 'kind' && path.length > 0 ? path : [...path, key]),
    );
  return [[path.join('.'), typeof value === 'object' ? JSON.stringify(value) : String(value)]];
}

function figuresOf({ t, errors, estimate = {}, invariants, history, steps, x, seconds }: Result): Map<string, Inline> {
  return new Map<string, Inline>([
    ...Object.entries(errors).flatMap(([field, { linf, l2 }]): [string, Inline][] => [
      [`maximum error of ${field}`, withPowerOfTen(linf)],
      [`L2 error of ${field}`, withPowerOfTen(l2)],
    ]),
    ...Object.entries(estimate).map(([field, { linf }]): [string, Inline] => [
      `estimated error of ${field}`,
      withPowerOfTen(linf, 2),
    ]),
    ...Object.entries(steps > 0 ? invariants : {}).map(([name, value]): [string, Inline] => [
      `change in ${name}`,
      withPowerOfTen(value - history[0].invariants[name], 3),
    ]),
    ['end time', rounded(t)],
    ['nodes', rounded(x.length, 12)],
    ['steps', rounded(steps, 12)],
    ['seconds to solve', rounded(seconds.solve, 2)],
  ]);
}

function errorPlots(variants: Record<string, Variant>): Plot[] {
  const curves = Object.entries(variants).flatMap(([series, { stills }]): Curve[] => {
    // The error of the first still is only that of the fit.
    const points = stills
      .slice(1)
      .map(({ t, errors }) => [t, Math.max(0, ...Object.values(errors))])
      .filter(([, error]) => error > 0);
    return points.length > 1 ? [{ series, x: points.map(([t]) => t), y: points.map(([, error]) => error) }] : [];
  });
  const all = (key: 'x' | 'y'): number[] => curves.flatMap((curve) => Array.from(curve[key]));
  if (curves.length < 2) return [];
  const axes = { x: linearAxis('x', 't', all('x'), 0), y: logAxis('y', 'maximum error', all('y')) };
  return [plot('comparison', 'The maximum error over time, of both.', curveLayers(curves, axes))];
}

/** Each key of either map, with its value in both. */
function sideBySide<Cell>(left: Map<string, Cell>, right: Map<string, Cell>): [key: string, Cell?, Cell?][] {
  return [...new Set([...left.keys(), ...right.keys()])].map((key) => [key, left.get(key), right.get(key)]);
}

export function comparisonSection(pinned: Variant, present: Variant): Section {
  const [before, now] = [pinned, present].map(
    ({ declared }) =>
      new Map(
        settingsOf({ ...(declared.name !== undefined && { name: declared.name }), ...without(declared, DESCRIPTIVE) }),
      ),
  );
  const shown = (text?: string): Inline =>
    text === undefined ? 'not set' : { code: text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text };
  const changes = sideBySide(before, now)
    .filter(([, left, right]) => left !== right)
    .map(([key, left, right]) => [{ code: key }, shown(left), shown(right)]);
  if (changes.length === 0)
    return section('Beside the pinned run', [paragraph('This is the pinned run. Change something to compare.')]);
  const [old, fresh] = [figuresOf(pinned.result), figuresOf(present.result)];
  const figures = sideBySide(old, fresh).map((row) => row.map((cell) => cell ?? ''));
  const columns = ['', 'Pinned', 'Present'].map((heading) => [heading, 'words'] as const);
  return section('Beside the pinned run', [
    { kind: 'table', caption: ['What differs, and what comes of it.'], columns, rows: [...changes, ...figures] },
    ...errorPlots({ present, pinned }),
  ]);
}

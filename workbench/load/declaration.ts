import type { z } from 'zod';
import type { BASES } from '../../generator/choices/bases/index.js';
import type { LINEARISATIONS } from '../../generator/choices/linearise/index.js';
import type { RULES } from '../../generator/choices/time/index.js';
import type { WEIGHTS } from '../../generator/choices/weights/index.js';
import type { ChoiceOf } from '../../generator/declare/choice.js';
import type { CLOSURES } from '../../generator/discretise/closure/closure-choice.js';
import type { FITS } from '../../generator/discretise/fit.js';
import type { writtenSchema } from './written.js';

interface Choices {
  basis?: ChoiceOf<typeof BASES>;
  weight?: ChoiceOf<typeof WEIGHTS>;
  time?: ChoiceOf<typeof RULES>;
  linearisation?: ChoiceOf<typeof LINEARISATIONS>;
  closure?: ChoiceOf<typeof CLOSURES> | { check: boolean };
  fit?: ChoiceOf<typeof FITS>;
}

type Whole = Omit<z.input<typeof writtenSchema>, keyof Choices | 'equations' | 'linearization'> & Choices;

/** What a YAML file holds. One that extends another needs only what it changes. */
export type SchemeDeclaration = Whole | (Partial<Whole> & { extends: string });

/** A path, a catalogue name, or a declaration. */
export type SchemeSource = string | SchemeDeclaration;

export interface SchemeOptions {
  /** New values by dotted key, applied in order as `--set` is. */
  readonly set?: Readonly<Record<string, unknown>> | readonly (readonly [key: string, value: unknown])[];
}

/** Returns its argument, typed. */
export function defineScheme(declaration: SchemeDeclaration): SchemeDeclaration {
  return declaration;
}

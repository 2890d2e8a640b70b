/** What the page and its workers say to each other. All of it is data. */

import type { Fact, Part } from '../../generator/explain/typeset/blocks.js';
import type { Language } from '../../generator/targets/plain/languages.js';
import type { Result, Warning } from '../../runtime/contract/result.js';
import type { Mapping } from '../load/merge.js';
import type { Schema } from '../load/schema-walk.js';
import type { Plot } from '../plots/plot.js';
import type { Section } from '../plots/section.js';
import type { Slice } from '../plots/slices.js';

export interface Vocabulary {
  /** The content of schema.json. */
  readonly schema: Schema;
  readonly catalogue: string[];
  /** For each choice, the options of each kind, and those among them that have no default. */
  readonly kinds: Record<string, Record<string, { readonly options: string[]; readonly required: string[] }>>;
}

/** A real quantity along a line, or on a plane, at some of the nodes. */
export type Trace = Pick<Slice, 'coordinates' | 'values'> & Partial<Slice>;

/** One picture of the animation. */
export interface Still {
  readonly t: number;
  readonly quantities: { readonly label: string; computed: Trace; exact?: Trace; error?: Trace }[];
  /** The maximum error of each field. */
  readonly errors: Record<string, number>;
}

/** The entry that the page opens with. */
export const OPENING_ENTRY = 'two-solitons';

/** A recording of that entry's run, which plays while the generator loads. */
export interface Opening {
  readonly label: string;
  readonly x: number[];
  readonly stills: (readonly [t: number, values: number[]])[];
}

export interface Gallery {
  /** A picture is a data address. */
  readonly groups: { title: string; entries: { name: string; title: string; picture?: string }[] }[];
  readonly opening: Opening;
}

/** How the generator read a declaration. */
export interface Understood {
  readonly name: string;
  readonly facts: Fact[];
  /** The values of the keys that the declaration leaves to their defaults. */
  readonly defaults: Record<string, string>;
  readonly isSteady: boolean;
}

/** What a job reports while it runs. */
export type Progress =
  | { readonly declared: Mapping }
  | { readonly understood: Understood }
  | { readonly preview: Still }
  /** A sentence for the status line. */
  | { readonly doing: string }
  | { readonly stills: Still[]; readonly share: number };

export interface Solved {
  readonly result: Result;
  readonly sections: Section[];
  /** The maps of the fields over space and time. */
  readonly spaceTime: Section;
  /** Whether a new solver was needed. */
  readonly wasGenerated: boolean;
  /** The solution at the output times; nothing if that is too much. */
  readonly csv?: string;
}

export interface Pane {
  readonly sections: readonly (Part & { readonly plots?: readonly Plot[] })[];
  readonly warnings?: readonly Warning[];
}

/** A plain program, and the name of its file. */
export interface Listing {
  readonly source: string;
  readonly fileName: string;
  readonly warnings: readonly Warning[];
}

/** What each job makes of the text of a declaration. */
export interface Outcomes extends Record<Language, Listing> {
  vocabulary: Vocabulary;
  /** A declaration with no equation is only summed up. */
  solve: Solved | { readonly summary: string };
  coefficients: Pane;
  stability: Pane;
  audit: Pane;
  latex: { readonly source: string };
  solver: { readonly source: string };
  standalone: { readonly source: string };
}

export interface Problem {
  readonly message: string;
  /** The culprit, as offsets into the text. */
  readonly span?: readonly [from: number, to: number];
}

export type CacheEntry = readonly [key: string, value: unknown];

export type ToWorker =
  /** The solvers that other workers made. */
  { readonly cache: readonly CacheEntry[] } | { readonly job: keyof Outcomes; readonly text: string } | 'cancel';

export type Ending<Outcome> = { readonly outcome: Outcome } | { readonly problem: Problem } | 'cancelled';

export type FromWorker = { readonly remember: CacheEntry } | { readonly update: Progress } | Ending<unknown>;

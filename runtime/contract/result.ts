/** What a run takes and gives back. */

export interface Warning {
  readonly code: string;
  readonly message: string;
}

/** At the mesh nodes. `l2` is weighted by the mesh, `euclidean` is not, and `rms` is the root of the mean square. */
export interface ErrorNorms {
  readonly linf: number;
  readonly l2: number;
  readonly euclidean: number;
  readonly rms: number;
  /** `euclidean` over that norm of the exact solution; absent if that is zero. */
  readonly relative?: number;
}

/** The value of each scalar unknown. It is null at the start if only a step determines it. */
export type Scalars = Record<string, number | { re: number; im: number } | null>;

export interface Snapshot {
  readonly t: number;
  readonly errors: Record<string, ErrorNorms>;
  readonly invariants: Record<string, number>;
  /** Present if the declaration has measures. A crest that does not exist is null. */
  readonly measures?: Record<string, number | null>;
  /** Present if the declaration has scalars. */
  readonly scalars?: Scalars;
}

/** The values of each field at the nodes. */
export type Fields = Record<string, number[] | { re: number[]; im: number[] }>;

/** The value of each field at any point of the domain, given by one coordinate for each axis. */
export type Between = (...position: (number | undefined)[]) => Record<string, number | { re: number; im: number }>;

/** The solution at one time. */
export interface Frame extends Snapshot {
  readonly x: number[];
  /** In two dimensions: point m is (x[m], y[m]). */
  readonly y?: number[];
  /** In three dimensions. The nodes are listed with x fastest, and z slowest. */
  readonly z?: number[];
  readonly fields: Fields;
  /** The fields that have an exact solution. */
  readonly exact: Fields;
  /** Where an equation is of higher order in time: u_t and so on, which a run needs in order to start from here. */
  readonly rates?: Fields;
  /** The solution between the nodes. It is not enumerable, so a copy lacks it. */
  readonly at?: Between;
}

/** How a basis of radial functions was set up. */
export interface Conditioning {
  /** The factor of r in the kernel, as declared or chosen. */
  readonly shape: number;
  /** The condition number, in the 1-norm, of the matrix of the kernel: on all centres, or on an interior stencil. */
  readonly kernel: number;
  /** The decimal digits that the matrix was solved in. */
  readonly setUpDigits: number;
}

/** x[k][j] is the position at t[k] of node number nodes[j]. */
export interface NodePaths {
  readonly t: number[];
  readonly nodes: number[];
  readonly x: number[][];
}

export interface Result extends Omit<Frame, 'exact' | 'rates'> {
  /** Present if the mesh moves. */
  readonly paths?: NodePaths;
  readonly conditioning?: Conditioning;
  readonly steps: number;
  /** With `run.stop`: its text, and whether the run ended because it held. */
  readonly stop?: { readonly condition: string; readonly met: boolean };
  readonly history: Snapshot[];
  /** If the run was checked: the largest error at the nodes, for each field that has no exact solution. */
  readonly estimate?: Record<string, { readonly linf: number }>;
  /** With `run.tolerance`: the dotted settings that repeat the run without it. */
  readonly chosen?: Record<string, unknown>;
  /** `check` is the time of all solves but the run itself. */
  readonly seconds: { readonly generate: number; readonly solve: number; readonly check?: number };
  readonly warnings: Warning[];
}

export type Integration = 'gauss' | 'trapezoid' | 'sum';

export interface MeshOptions {
  readonly h?: number;
  readonly cells?: number;
  readonly ratio?: number;
  readonly nodes?: readonly number[];
}

/** The numbers for all axes, of which `h` and `cells` may list one for each, and those for single axes. */
export interface GridOptions extends Omit<MeshOptions, 'h' | 'cells'> {
  readonly h?: number | readonly number[];
  readonly cells?: number | readonly number[];
  readonly x?: MeshOptions;
  readonly y?: MeshOptions;
  readonly z?: MeshOptions;
}

export interface RunOptions {
  readonly start?: number;
  readonly end?: number;
  readonly dt?: number;
  readonly output?: readonly number[];
  readonly integration?: Integration;
  /** The kernels to run. By default WebAssembly where it is available and faster. */
  readonly kernel?: 'typescript' | 'wasm';
  /** The decimal digits of the stepping, for a solver that was emitted with `run.digits`. */
  readonly digits?: number;
  /** Whether `solve` estimates the error of each field that has no exact solution. */
  readonly check?: boolean;
}

/** Numbers that override the declared ones. */
export interface SolveOptions<Parameters = Record<string, number>> {
  readonly parameters?: Partial<Parameters>;
  readonly mesh?: GridOptions;
  readonly run?: RunOptions;
  /** Called before the first step and after each one, with the share of the run that is done. */
  readonly onProgress?: (share: number) => void;
  /** Called with the solution at the start and at each output time; once, if the problem is steady. */
  readonly onOutput?: (frame: Frame) => void;
}

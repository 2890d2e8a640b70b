/** The declarations of a solver module, as names and source text. */

export interface TablePart {
  readonly name: string;
  readonly doc: string;
  readonly type: string;
  readonly value: string;
}

export interface FunctionPart {
  readonly name: string;
  readonly doc: string;
  readonly parameters: readonly { name: string; type: string }[];
  readonly returnType: string;
  readonly body: string;
}

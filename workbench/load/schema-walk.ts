/** Follows the keys of a declaration through schema.json. */
import { canonicalKey, folded } from '../../generator/declare/keys.js';

export interface Schema {
  readonly $ref?: string;
  readonly anyOf?: readonly Schema[];
  readonly type?: string | readonly string[];
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly properties?: Record<string, Schema>;
  readonly additionalProperties?: Schema | boolean;
  readonly items?: Schema | readonly Schema[];
  readonly definitions?: Record<string, Schema>;
}

/** All that may stand at one place. */
export type Branches = readonly Schema[];

export class SchemaWalk {
  readonly top: Branches;

  constructor(root: Schema) {
    this.top = [root];
  }

  private branchesOf(schemas: readonly (Schema | boolean | undefined)[]): Branches {
    const branches = schemas.flatMap((schema): Branches => {
      if (typeof schema !== 'object') return [];
      if (schema.$ref) return this.branchesOf([this.top[0].definitions?.[schema.$ref.replace('#/definitions/', '')]]);
      return schema.anyOf ? this.branchesOf(schema.anyOf) : [schema];
    });
    return [...new Set(branches)];
  }

  /** What the items of a list may be. */
  itemsOf(branches: Branches): Branches {
    return this.branchesOf(branches.flatMap(({ items }) => items));
  }

  /** Our spelling of a key, and what its value may be. A name of the user's own stays as it was written. */
  memberOf(branches: Branches, written: string): [key: string, branches: Branches] {
    const ours = branches === this.top ? canonicalKey(folded(written)) : folded(written);
    const members = branches.flatMap(({ properties = {} }) =>
      Object.hasOwn(properties, ours) ? properties[ours] : [],
    );
    if (members.length > 0) return [ours, this.branchesOf(members)];
    return [written, this.branchesOf(branches.map(({ additionalProperties }) => additionalProperties))];
  }
}

/** The variables that several passes share: those of the algebra's leaves, and those that the runtime supplies. */
import type { StageScalars } from '../../../runtime/contract/functions.js';
import type { RowTables } from '../../../runtime/contract/loops.js';
import type { PastLink } from '../../../runtime/contract/past.js';
import type { TableData } from '../../../runtime/contract/tables.js';
import type * as runtime from '../../../runtime/index.js';
import { type Call, type Expr, type Role, T } from '../../algebra/expression.js';
import { cached } from '../../algebra/lists.js';
import { jetName, toText } from '../../algebra/print.js';
import { type Table, tableOf } from '../../algebra/tables.js';
import { memoised } from '../../algebra/traverse.js';
import { FLUX_WEIGHT, MASS_WEIGHT, SECOND_WEIGHT } from '../../choices/linearise/forms.js';
import type { Code, Variable } from '../tree/nodes.js';
import { VECTOR, variable, variables } from '../tree/values.js';

/** The symbol of each scalar of a stage. */
export const STAGE_SYMBOLS: Readonly<Record<keyof StageScalars, Expr>> = {
  t: T,
  massWeight: MASS_WEIGHT,
  fluxWeight: FLUX_WEIGHT,
  secondWeight: SECOND_WEIGHT,
};

const STAGE_NAMES = new Map(Object.entries(STAGE_SYMBOLS).map(([name, symbol]) => [symbol, name]));
const ROLE_PREFIXES: Partial<Record<Role, string>> = { change: 'd', lumped: 'mean_' };

/** The variable that holds the value of a symbol or a jet. */
export const variableOf: (leaf: Expr) => Variable = memoised((leaf) =>
  variable(
    leaf.kind === 'jet' ? (ROLE_PREFIXES[leaf.role] ?? '') + jetName(leaf) : (STAGE_NAMES.get(leaf) ?? toText(leaf)),
  ),
);

export const STAGE_SCALARS = Object.fromEntries([...STAGE_NAMES].map(([symbol, name]) => [name, variableOf(symbol)]));
export const STAGE = variable<StageScalars>('stage', { name: 'StageScalars' });
export const TABLES = variable<RowTables>('tables', { name: 'RowTables' });
/** Tabulated initial data. */
export const DATA_TABLE = variable('table', { listOf: VECTOR });

/** The constant that holds each table among the definitions. */
export const TABLE_VARIABLES = new Map<Table, Variable & Code<TableData>>();

export function tableVariable(node: Call): Code<TableData> {
  const table = tableOf(node);
  return cached(TABLE_VARIABLES, table, () => variable<TableData>(`${table.name}Table`, { name: 'TableData' }));
}

export const PAST_LINK = variable<PastLink>('past', { name: 'PastLink' });

type Runtime = typeof runtime;

/** An export of `schemesmith/runtime`. */
export const imported = variables('contract') as <Name extends keyof Runtime>(
  name: Name,
) => Variable & Code<Runtime[Name]>;

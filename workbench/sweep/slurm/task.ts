/**
 * The program that a task of a Slurm array runs. It loads nothing of the generator. Job scripts that are already in
 * sweep folders name this path, so the file must stay where it is.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { solve } from '../../verbs/sweep/rows/outcome.js';
import { SavedRows } from '../../verbs/sweep/rows/saved-rows.js';
import type { TaskRow } from '../../verbs/sweep/slurm/submission.js';

const [folder, index] = process.argv.slice(2);
const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
const saved = new SavedRows(join(folder, '..', '..'));

for (const { id, number, settings, solver, ...rest } of JSON.parse(read('tasks.json'))[Number(index)] as TaskRow[]) {
  // Slurm may start a task again, after preemption or the failure of a node.
  if (saved.read(id)) continue;
  console.log(`row ${number}: ${JSON.stringify(settings)}`);
  const outcome = solve({ javascript: read(solver), ...rest });
  saved.write(id, settings, outcome);
  console.log(`row ${number}: ${outcome.error?.message ?? 'done'}`);
  if (outcome.status === 'missing' || outcome.error?.code === 'memory') process.exitCode = 3;
}

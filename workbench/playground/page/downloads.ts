import { byId, download } from './dom.js';
import type { Editor } from './editor.js';
import type { JobRunner } from './runner.js';
import type { Session } from './session.js';

/** A solver is emitted for the text as it stands, so its defaults are the numbers on the page. */
export function offerDownloads(editor: Editor, session: Session, runner: JobRunner): void {
  const note = byId('download-note');
  const emitted = (job: 'solver' | 'standalone') => async (): Promise<void> => {
    note.textContent = 'Emitting…';
    const ending = await runner.run(job, editor.text);
    if (ending === 'cancelled') return;
    note.textContent = 'problem' in ending ? ending.problem.message : '';
    if ('outcome' in ending) download(`${session.name}.ts`, ending.outcome.source);
  };
  byId('save-declaration').onclick = () => download(`${session.name}.yaml`, editor.text);
  byId('save-solver').onclick = emitted('solver');
  byId('save-standalone').onclick = emitted('standalone');
  byId('save-result').onclick = () => download(`${session.name}.json`, JSON.stringify(session.finished?.result));
  byId('save-solution').onclick = () => {
    const csv = session.finished?.csv;
    note.textContent = csv === undefined ? 'The solution is too large to keep. Use schemesmith run --out.' : '';
    if (csv !== undefined) download(`${session.name}.csv`, csv);
  };
}

/** The panes that need no run. Each is worked out when it is shown, in a worker of their own. */

import type { EditorView } from '@codemirror/view';
import type { Language } from '../../../generator/targets/plain/languages.js';
import { byId } from './dom.js';
import { Sheet, warningLines } from './draw.js';
import { showSource } from './editor.js';
import type { JobRunner } from './runner.js';

const WAITING = {
  coefficients: 'Deriving the coefficients…',
  stability: 'Analysing the scheme…',
  audit: 'Auditing…',
  program: 'Writing the program…',
  solver: 'Emitting the solver…',
};

type Study = keyof typeof WAITING;

/** The language that the pane of the plain program is set to. */
const chosenLanguage = (): Language => byId<HTMLSelectElement>('language').value as Language;

/** Gives the function that brings a pane up to date with a text. */
export function studiesOn(runner: JobRunner): (pane: string, text: string) => Promise<void> {
  const sheets = new Map(
    Object.keys(WAITING).map((study) => [study, new Sheet(byId(study === 'program' ? 'listing' : study))]),
  );
  /** The job and the text that each pane shows, or is being worked out for. */
  const shown = new Map<string, string>();
  const sources = new Map<string, EditorView>();
  return async (pane, text) => {
    const job = pane === 'program' ? chosenLanguage() : (pane as Exclude<Study, 'program'>);
    const [sheet, wanted] = [sheets.get(pane), `${job} ${text}`];
    if (!sheet || shown.get(pane) === wanted) return;
    shown.set(pane, wanted);
    sources.get(pane)?.destroy();
    sheet.say(WAITING[pane as Study]);
    const ending = await runner.run(job, text);
    if (shown.get(pane) !== wanted) return;
    if (ending === 'cancelled') {
      shown.delete(pane);
      sheet.say('Stopped.');
    } else if ('problem' in ending) sheet.say(ending.problem.message, 'problem');
    else if ('sections' in ending.outcome) await sheet.show(ending.outcome);
    else {
      sheet.say();
      if ('fileName' in ending.outcome) sheet.root.append(...warningLines(ending.outcome.warnings));
      sources.set(pane, showSource(sheet.root, ending.outcome.source));
    }
  };
}

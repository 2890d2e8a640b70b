/** The panes that need no run. Each is worked out when it is shown, in a worker of their own. */
import type { EditorView } from '@codemirror/view';
import { byId } from './dom.js';
import { Sheet } from './draw.js';
import { showSource } from './editor.js';
import type { JobRunner } from './runner.js';

const WAITING = {
  coefficients: 'Deriving the coefficients…',
  stability: 'Analysing the scheme…',
  audit: 'Auditing…',
  solver: 'Emitting the solver…',
};

type Study = keyof typeof WAITING;

/** Gives the function that brings a pane up to date with a text. */
export function studiesOn(runner: JobRunner): (pane: string, text: string) => Promise<void> {
  const sheets = new Map(Object.keys(WAITING).map((study) => [study, new Sheet(byId(study))]));
  /** The text that each pane shows, or is being worked out for. */
  const texts = new Map<string, string>();
  let source: EditorView | undefined;
  return async (pane, text) => {
    const sheet = sheets.get(pane);
    if (!sheet || texts.get(pane) === text) return;
    texts.set(pane, text);
    if (pane === 'solver') source?.destroy();
    sheet.say(WAITING[pane as Study]);
    const ending = await runner.run(pane as Study, text);
    if (texts.get(pane) !== text) return;
    if (ending === 'cancelled') {
      texts.delete(pane);
      sheet.say('Stopped.');
    } else if ('problem' in ending) sheet.say(ending.problem.message, 'problem');
    else if ('sections' in ending.outcome) await sheet.show(ending.outcome);
    else {
      sheet.say();
      source = showSource(sheet.root, ending.outcome.source);
    }
  };
}

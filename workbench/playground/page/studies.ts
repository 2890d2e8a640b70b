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

export class Studies {
  private readonly runner: JobRunner;
  private readonly sheets = new Map(Object.keys(WAITING).map((study) => [study, new Sheet(byId(study))]));
  /** The text that each pane shows, or is being worked out for. */
  private readonly texts = new Map<string, string>();
  private source?: EditorView;

  constructor(runner: JobRunner) {
    this.runner = runner;
  }

  async refresh(pane: string, text: string): Promise<void> {
    const sheet = this.sheets.get(pane);
    if (!sheet || this.texts.get(pane) === text) return;
    this.texts.set(pane, text);
    if (pane === 'solver') this.source?.destroy();
    sheet.say(WAITING[pane as Study]);
    const ending = await this.runner.run(pane as Study, text);
    if (this.texts.get(pane) !== text) return;
    if (ending === 'cancelled') {
      this.texts.delete(pane);
      sheet.say('Stopped.');
    } else if ('problem' in ending) sheet.say(ending.problem.message, 'problem');
    else if ('sections' in ending.outcome) await sheet.show(ending.outcome);
    else {
      sheet.say();
      this.source = showSource(sheet.root, ending.outcome.source);
    }
  }
}

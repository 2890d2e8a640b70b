/** The run of the editor's text: its progress, what it gives, and the run that is pinned beside it. */

import { chosenFlags } from '../../display/error-control.js';
import { blockHtml, lineHtml } from '../../display/html.js';
import { scientific } from '../../display/numbers.js';
import type { Mapping } from '../../load/merge.js';
import { comparisonSection, type Variant } from '../comparison.js';
import type { Problem, Progress, Solved, Still, Understood } from '../protocol.js';
import { byId } from './dom.js';
import { Sheet, warningLines } from './draw.js';
import type { Player } from './player.js';
import type { JobRunner } from './runner.js';

export interface Listener {
  /** `understood` is absent if the declaration was read but then refused. */
  onDeclared(declared: Mapping, understood?: Understood): void;
  onProblem(problem?: Problem): void;
}

type Finished = Variant & Solved & { readonly text: string };

function headline({ errors, estimate = {}, steps, t }: Solved['result']): string {
  const sentence = (subject: string, figures: Record<string, { linf: number }>, digits: number): string[] => {
    const parts = Object.entries(figures).map(([name, { linf }]) => `${name} is ${scientific(linf, digits)}`);
    return parts.length > 0 ? [`${subject} of ${parts.join(', and of ')}${steps > 0 ? ` at t = ${t}` : ''}.`] : [];
  };
  const all = [...sentence('The maximum error', errors, 4), ...sentence('The estimated maximum error', estimate, 2)];
  return all.join(' ') || `Solved${steps > 0 ? ` to t = ${t}` : ''}; the error is not known.`;
}

function cost({ result: { x, steps, seconds, chosen }, wasGenerated }: Solved): string {
  const solver = wasGenerated ? `generated in ${seconds.generate.toFixed(2)} s` : 'solver reused';
  const checked = seconds.check === undefined ? '' : `, checked in ${seconds.check.toFixed(2)} s`;
  const choices = chosen ? ` Chosen: ${chosenFlags(chosen)}` : '';
  return `${x.length} nodes${steps > 0 ? `, ${steps} steps` : ''}; ${solver}, solved in ${seconds.solve.toFixed(2)} s${checked}.${choices}`;
}

export class Session {
  readonly player: Player;
  name = 'scheme';
  /** The run of the present text, once it has ended. */
  finished?: Finished;
  pinned?: Finished;

  private readonly runner: JobRunner;
  private readonly listener: Listener;
  private readonly errors = new Sheet(byId('errors'));
  private readonly spaceTime = new Sheet(byId('space-time'));
  /** The panes that show the present run and pin. */
  private readonly current = new Set<Sheet>();

  constructor(runner: JobRunner, player: Player, listener: Listener) {
    [this.runner, this.player, this.listener] = [runner, player, listener];
    for (const sheet of [this.errors, this.spaceTime]) sheet.say('No run has ended yet.');
  }

  /** What the page shows of an earlier text is dimmed, and cannot be pinned or saved. */
  private setState(state: 'edited' | 'running' | 'done' | 'stopped' | 'failed', status: string, detail = ''): void {
    document.body.dataset.state = state;
    byId('status').textContent = status;
    byId('detail').textContent = detail;
    byId('run').textContent = state === 'running' ? 'Stop' : 'Run';
    for (const button of document.querySelectorAll<HTMLButtonElement>('.needs-result'))
      button.disabled = state !== 'done';
    if (state === 'done') return;
    this.finished = undefined;
    byId('warnings').replaceChildren();
  }

  get isRunning(): boolean {
    return document.body.dataset.state === 'running';
  }

  /** For a text that is being typed. */
  hold(): void {
    this.runner.cancel();
    this.setState('edited', 'Edited.');
    document.body.classList.add('stale');
  }

  stop(): void {
    this.runner.cancel();
    this.setState('stopped', 'Stopped.');
  }

  fail(problem: Problem): void {
    this.setState('failed', problem.message);
    this.listener.onProblem(problem);
  }

  private showUnderstood({ name, facts }: Understood): void {
    this.name = name;
    document.title = `${name} · Schemesmith`;
    const equations = facts.find(([label]) => label === 'Equation')?.[1] ?? [];
    byId('equation').innerHTML = equations.map((line) => `<div class="wide">${lineHtml(line)}</div>`).join('');
    byId('statement').innerHTML = blockHtml({ kind: 'facts', facts }, () => '');
    byId('understood').classList.remove('outdated');
    byId('understood').hidden = facts.length === 0;
  }

  /** If the player has a recording of this run, that plays on until the run has ended. */
  async start(text: string, isRecorded = false): Promise<void> {
    const progress = byId<HTMLProgressElement>('progress');
    progress.value = 0;
    document.body.classList.toggle('stale', !isRecorded);
    this.setState(
      'running',
      isRecorded ? 'Deriving the scheme; meanwhile, this is a recording of its run…' : 'Deriving the scheme…',
    );
    const stills: Still[] = [];
    let [declared, isUnderstood] = [undefined as Mapping | undefined, false];
    const ending = await this.runner.run('solve', text, (update: Progress) => {
      if ('declared' in update) declared = update.declared;
      else if ('doing' in update) this.setState('running', update.doing);
      else if ('understood' in update) {
        isUnderstood = true;
        this.showUnderstood(update.understood);
        this.listener.onDeclared(declared as Mapping, update.understood);
        this.listener.onProblem();
      } else if ('preview' in update) {
        if (isRecorded) return;
        this.setState('running', 'Deriving the scheme; these are its initial data…');
        document.body.classList.remove('stale');
        this.player.show([update.preview]);
      } else {
        if (stills.length === 0) this.setState('running', 'Solving…');
        stills.push(...update.stills);
        progress.value = update.share;
        document.body.classList.remove('stale');
        if (!isRecorded) this.player.show(stills);
      }
    });
    if (ending === 'cancelled') return;
    if ('problem' in ending) {
      if (declared && !isUnderstood) this.listener.onDeclared(declared);
      byId('understood').classList.toggle('outdated', !isUnderstood);
      this.fail(ending.problem);
      return;
    }
    if ('summary' in ending.outcome) {
      this.setState('stopped', ending.outcome.summary);
      this.errors.say('There is no equation to solve. The error of the approximation is under Coefficients.');
      return;
    }
    const { result } = ending.outcome;
    this.player.show(stills);
    this.finished = { ...ending.outcome, declared: declared as Mapping, stills, text };
    this.setState('done', headline(result), cost(ending.outcome));
    byId('warnings').replaceChildren(...warningLines(result.warnings));
    this.current.clear();
    this.showPanes();
  }

  /** Pins the present run, or with nothing, takes the pin away. */
  pin(run?: Finished): void {
    this.pinned = run;
    byId('pinned').hidden = !run;
    byId('pinned-status').textContent = run ? `Pinned: ${headline(run.result)}` : '';
    this.player.compareWith(run?.stills ?? []);
    this.current.clear();
    this.showPanes();
  }

  /** The plots of a pane are drawn only when it is in sight. */
  showPanes(): void {
    const { finished, pinned, errors, spaceTime, current } = this;
    if (!finished) return;
    const isDue = (sheet: Sheet): boolean => !sheet.root.hidden && !current.has(sheet) && !!current.add(sheet);
    if (isDue(errors))
      errors.show({ sections: [...(pinned ? [comparisonSection(pinned, finished)] : []), ...finished.sections] });
    if (!isDue(spaceTime)) return;
    if (finished.spaceTime.plots.length > 0) spaceTime.show({ sections: [finished.spaceTime] });
    else spaceTime.say('Only a problem in one space dimension that evolves in time has a map over space and time.');
  }
}

import { edited } from '../edits.js';
import { addressOf, CATALOGUE, entryOf, textInAddress } from './address.js';
import { Controls } from './controls.js';
import { byId, connectTabs, download, element } from './dom.js';
import { Editor } from './editor.js';
import { JobRunner, workerAddress } from './runner.js';
import { Session } from './session.js';
import { studiesOn } from './studies.js';

/** A solver is emitted for the text as it stands, so its defaults are the numbers on the page. */
function offerDownloads(editor: Editor, session: Session, runner: JobRunner): void {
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

/** A run starts this long after the last key, and the address changes this long after the last edit. */
const [TYPING_MILLISECONDS, ADDRESS_MILLISECONDS] = [500, 300];

async function start(): Promise<void> {
  const address = await workerAddress();
  const [solving, studying, emitting] = Array.from({ length: 3 }, () => new JobRunner(address));
  const answer = await solving.run('vocabulary', '');
  if (answer === 'cancelled' || 'problem' in answer)
    throw new Error(answer === 'cancelled' ? answer : answer.problem.message);
  const vocabulary = answer.outcome;
  const refreshStudy = studiesOn(studying);
  const catalogue = byId<HTMLSelectElement>('catalogue');

  let [typing, addressing]: (ReturnType<typeof setTimeout> | undefined)[] = [];

  const session = new Session(solving, {
    onDeclared: (declared, understood) => controls.show(declared, understood),
    onProblem: (problem) => editor.mark(problem),
  });
  const shownPane = connectTabs(byId('tabs'), () => {
    session.showErrors();
    refreshStudy(shownPane(), editor.text);
  });
  const run = (): void => {
    clearTimeout(typing);
    session.start(editor.text);
    refreshStudy(shownPane(), editor.text);
  };
  const keepAddress = (): void => {
    clearTimeout(addressing);
    addressing = undefined;
    history.replaceState(null, '', addressOf(editor.text));
  };
  const onChange = (wasTyped: boolean): void => {
    catalogue.value = entryOf(editor.text) ?? '';
    clearTimeout(addressing);
    addressing = setTimeout(keepAddress, ADDRESS_MILLISECONDS);
    clearTimeout(typing);
    if (wasTyped) {
      session.hold();
      typing = setTimeout(run, TYPING_MILLISECONDS);
    } else run();
  };
  const editor = new Editor(byId('editor'), vocabulary, onChange, run);
  const controls = new Controls(vocabulary, (path, value) => {
    const text = edited(editor.text, path, value);
    if (text === undefined) byId('detail').textContent = 'Mend the text first: the controls cannot read it.';
    else editor.text = text;
  });

  const open = (text: string): void => {
    if (text === editor.text) return;
    controls.clear();
    session.player.follow();
    editor.text = text;
    editor.scrollToTop();
  };
  /** The Back button returns to the text before it. */
  const visit = (text: string): void => {
    if (addressing) keepAddress();
    history.pushState(null, '', addressOf(text));
    open(text);
  };
  const openAddress = (): void => {
    try {
      open(textInAddress());
    } catch (error) {
      session.stop();
      session.fail({ message: (error as Error).message });
    }
  };

  catalogue.append(...[...CATALOGUE.keys()].sort().map((name) => element('option', { value: name }, name)));
  catalogue.onchange = () => visit(CATALOGUE.get(catalogue.value) as string);
  byId('run').onclick = () => {
    if (!session.isRunning) return run();
    session.stop();
    studying.cancel();
  };
  byId('pin').onclick = () => session.pin(session.finished);
  byId('unpin').onclick = () => {
    session.pin();
    byId('run').focus();
  };
  byId('restore').onclick = () => visit(session.pinned?.text ?? editor.text);
  byId('share').onclick = async () => {
    keepAddress();
    const isCopied = await navigator.clipboard?.writeText(location.href).then(
      () => true,
      () => false,
    );
    byId('detail').textContent = isCopied
      ? 'The link is copied.'
      : 'The address of this page is the link: copy it from the browser.';
  };
  offerDownloads(editor, session, emitting);
  addEventListener('popstate', openAddress);
  openAddress();
}

start().catch((error) => {
  document.body.dataset.state = 'failed';
  byId('status').textContent =
    `The playground could not start: ${error.message}. It must come from a web server, as with "schemesmith playground".`;
});

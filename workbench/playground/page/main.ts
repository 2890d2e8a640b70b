import { LANGUAGES, type Language } from '../../../generator/targets/plain/languages.js';
import { attempted } from '../../system/errors.js';
import { edited } from '../edits.js';
import { withoutTables } from '../entries.js';
import { OPENING_ENTRY } from '../protocol.js';
import { addressOf, CATALOGUE, entryOf, shortTextOf, TEMPLATE, textInAddress } from './address.js';
import { Controls } from './controls.js';
import { byId, connectDialogs, connectTabs, download, element } from './dom.js';
import { Editor } from './editor.js';
import { connectGallery, packagedGallery } from './gallery.js';
import { Player } from './player.js';
import { JobRunner, workerAddress } from './runner.js';
import { Session } from './session.js';
import { studiesOn } from './studies.js';

/** A solver is emitted for the text as it stands, so its defaults are the numbers on the page. */
function offerDownloads(editor: Editor, session: Session, runner: JobRunner): void {
  const note = byId('download-note');
  const emitted =
    (job: 'solver' | 'standalone' | 'latex' | Language, extension = 'ts') =>
    async (): Promise<void> => {
      note.textContent = 'Emitting…';
      const ending = await runner.run(job, editor.text);
      if (ending === 'cancelled') return;
      note.textContent = 'problem' in ending ? ending.problem.message : '';
      if ('problem' in ending) return;
      const { outcome } = ending;
      download('fileName' in outcome ? outcome.fileName : `${session.name}.${extension}`, outcome.source);
    };
  byId('save-declaration').onclick = () => download(`${session.name}.yaml`, editor.text);
  byId('save-solver').onclick = emitted('solver');
  byId('save-standalone').onclick = emitted('standalone');
  for (const [language, { title }] of Object.entries(LANGUAGES)) {
    const onclick = emitted(language as Language);
    byId('save-solver').before(element('button', { type: 'button', onclick }, `Plain program (${title})`));
  }
  byId('save-latex').onclick = emitted('latex', 'tex');
  byId('save-picture').onclick = async () => download(`${session.name}.svg`, (await session.player.svg()) ?? '');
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
  const player = new Player();
  const opening = shortTextOf(OPENING_ENTRY);
  let isRecorded = attempted(textInAddress) === opening;
  if (isRecorded) player.loop(packagedGallery().opening);
  connectDialogs();
  const address = await workerAddress();
  const [solving, studying, emitting] = Array.from({ length: 3 }, () => new JobRunner(address));
  const answer = await solving.run('vocabulary', '');
  if (answer === 'cancelled' || 'problem' in answer)
    throw new Error(answer === 'cancelled' ? answer : answer.problem.message);
  const vocabulary = answer.outcome;
  const refreshStudy = studiesOn(studying);
  const tables = byId<HTMLInputElement>('tables');

  let [typing, addressing]: (ReturnType<typeof setTimeout> | undefined)[] = [];

  const session = new Session(solving, player, {
    onDeclared: (declared, understood) => controls.show(declared, understood),
    onProblem: (problem) => editor.mark(problem),
  });
  const shownPane = connectTabs(byId('tabs'), () => {
    session.showPanes();
    refreshPane();
  });
  // An entry's claims are audited even while they are out of sight.
  const refreshPane = (): void => {
    const whole = shownPane() === 'audit' ? CATALOGUE.get(entryOf(editor.text) ?? '') : undefined;
    refreshStudy(shownPane(), whole ?? editor.text);
  };
  const run = (): void => {
    clearTimeout(typing);
    session.start(editor.text, isRecorded);
    isRecorded = false;
    refreshPane();
  };
  const keepAddress = (): void => {
    clearTimeout(addressing);
    addressing = undefined;
    history.replaceState(null, '', addressOf(editor.text));
  };
  const onChange = (wasTyped: boolean): void => {
    const entry = CATALOGUE.get(entryOf(editor.text) ?? '');
    byId('tables-choice').hidden = entry === undefined || withoutTables(entry) === entry;
    tables.checked = entry === editor.text;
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
    isRecorded &&= text === opening;
    if (!isRecorded) player.follow();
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

  connectGallery((name) => visit(shortTextOf(name) as string));
  tables.onchange = () => {
    const name = entryOf(editor.text) as string;
    editor.text = (tables.checked ? CATALOGUE.get(name) : shortTextOf(name)) as string;
  };
  byId('language').append(
    ...Object.entries(LANGUAGES).map(([value, { title }]) => element('option', { value }, title)),
  );
  byId('language').onchange = () => refreshStudy(shownPane(), editor.text);
  byId('new').onclick = () => visit(TEMPLATE);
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

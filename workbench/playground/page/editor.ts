import type { CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { yaml, yamlLanguage } from '@codemirror/lang-yaml';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorState, Prec } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import { basicSetup, EditorView } from 'codemirror';
import { completions } from '../completion.js';
import type { Problem, Vocabulary } from '../protocol.js';

export class Editor {
  private readonly vocabulary: Vocabulary;
  private readonly view: EditorView;

  constructor(parent: HTMLElement, vocabulary: Vocabulary, onChange: (wasTyped: boolean) => void, onRun: () => void) {
    this.vocabulary = vocabulary;
    const run = (): boolean => {
      onRun();
      return true;
    };
    const extensions = [
      basicSetup,
      yaml(),
      lintGutter(),
      EditorView.lineWrapping,
      Prec.highest(keymap.of([{ key: 'Mod-Enter', run }])),
      yamlLanguage.data.of({ autocomplete: (context: CompletionContext) => this.complete(context) }),
      EditorView.contentAttributes.of({ 'aria-label': 'The declaration, in YAML' }),
      EditorView.updateListener.of(({ docChanged, transactions }) => {
        if (docChanged) onChange(!transactions.some((change) => change.isUserEvent('control')));
      }),
    ];
    this.view = new EditorView({ parent, extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Only what differs is replaced, so that the cursor and the scrolling stay. It can be undone. */
  set text(given: string) {
    const [old, text] = [this.text, given.replace(/\r\n?/g, '\n')];
    const most = Math.min(old.length, text.length);
    let [from, tail] = [0, 0];
    while (from < most && old[from] === text[from]) from++;
    while (from + tail < most && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
    const changes = { from, to: old.length - tail, insert: text.slice(from, text.length - tail) };
    this.view.dispatch({ changes, userEvent: 'control' });
  }

  scrollToTop(): void {
    this.view.scrollDOM.scrollTo(0, 0);
  }

  mark(problem?: Problem): void {
    const { state } = this.view;
    const [from, to] = (problem?.span ?? []).map((offset) => Math.min(offset, state.doc.length));
    const marks = problem?.span ? [{ from, to, severity: 'error' as const, message: problem.message }] : [];
    this.view.dispatch(setDiagnostics(state, marks));
  }

  private complete(context: CompletionContext): CompletionResult | null {
    const word = context.matchBefore(/[\w-]*/);
    if (!word || (word.from === word.to && !context.explicit)) return null;
    const { words, isKey } = completions(this.vocabulary, this.text, word.from, word.to);
    const colon = isKey && !/^\s*:/.test(context.state.sliceDoc(word.to, word.to + 4)) ? ': ' : '';
    const options = words.map((label) => ({ label, apply: label + colon, type: isKey ? 'property' : 'enum' }));
    return { from: word.from, options, validFor: /^[\w-]*$/ };
  }
}

/** Source text to read and to copy. Only the lines in sight are laid out. */
export function showSource(parent: HTMLElement, doc: string): EditorView {
  const label = EditorView.contentAttributes.of({ 'aria-label': 'The emitted solver' });
  return new EditorView({ parent, doc, extensions: [basicSetup, EditorState.readOnly.of(true), label] });
}

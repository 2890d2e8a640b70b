/** The controls above the editor. They hold no state of their own: they show the declaration, and edit its text. */
import { cached } from '../../../generator/algebra/lists.js';
import { isMapping, type Mapping } from '../../load/merge.js';
import { choiceOf, offeredKinds } from '../edits.js';
import type { Understood, Vocabulary } from '../protocol.js';
import { byId, element } from './dom.js';

const CHOICES = { basis: 'Basis', weight: 'Weight', time: 'Time rule', linearisation: 'Linearisation' };
/** The option that a choice is most often varied by, if its kind has one. */
const MAIN_OPTIONS: Record<string, string[]> = {
  basis: ['degree', 'points', 'shape'],
  time: ['order', 'theta', 'degree'],
};
const SLIDER_STEPS = 40;

interface Control {
  readonly label: string;
  readonly path: readonly string[];
  readonly value: string;
  readonly form: 'kind' | 'count' | 'constant' | 'parameter';
}

const mappingOf = (value: unknown): Mapping =>
  isMapping(value) ? value : typeof value === 'string' ? { kind: value } : {};
const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);

function controlsOf(declared: Mapping, { kinds }: Vocabulary, understood?: Understood): Control[] {
  const control = (label: string, path: string[], form: Control['form']): Control => {
    const value = mappingOf(declared[path[0]])[path[1] ?? 'kind'] ?? understood?.defaults[path.join('.')] ?? '';
    return { label, path, form, value: typeof value === 'object' ? '' : String(value) };
  };
  const isSteady = understood?.isSteady ?? !isMapping(declared.run);
  const choices = Object.entries(CHOICES)
    .filter(([key]) => (key !== 'time' || !isSteady) && (key === 'basis' || 'equation' in declared))
    .flatMap(([key, label]) => {
      const kind = control(label, [key], 'kind');
      const options = Object.hasOwn(kinds[key], kind.value) ? kinds[key][kind.value].options : [];
      const main = MAIN_OPTIONS[key]?.find((option) => options.includes(option));
      if (!main) return [kind];
      const title = key === 'time' && main === 'degree' ? 'Its degree' : capitalised(main);
      return [kind, control(title, [key, main], ['theta', 'shape'].includes(main) ? 'constant' : 'count')];
    });
  const mesh = mappingOf(declared.mesh);
  return [
    ...choices,
    ...('cells' in mesh ? [control('Cells', ['mesh', 'cells'], 'count')] : []),
    ...('h' in mesh ? [control('Cell width h', ['mesh', 'h'], 'constant')] : []),
    ...(isSteady
      ? []
      : [control('Step dt', ['run', 'dt'], 'constant'), control('End time', ['run', 'end'], 'constant')]),
    ...('tolerance' in mappingOf(declared.run) ? [control('Tolerance', ['run', 'tolerance'], 'constant')] : []),
    ...Object.keys(isMapping(declared.parameters) ? declared.parameters : {}).map((name) =>
      control(name, ['parameters', name], 'parameter'),
    ),
  ];
}

/** From 0 to about twice the value, in round steps. A value outside the range makes a new range. */
function placeSlider(slider: HTMLInputElement, text: string): void {
  const value = Number(text);
  slider.disabled = text === '' || !Number.isFinite(value);
  if (slider.disabled) return;
  if (slider.min === '' || value < Number(slider.min) || value > Number(slider.max)) {
    const reach = Number((2 * Math.abs(value)).toPrecision(1)) || 1;
    const [min, max] = [value > 0 ? 0 : -reach, value < 0 ? 0 : reach];
    Object.assign(slider, { min, max, step: Number(((max - min) / SLIDER_STEPS).toPrecision(3)) });
  }
  slider.value = text;
}

export class Controls {
  private readonly vocabulary: Vocabulary;
  private readonly edit: (path: readonly string[], value: unknown) => void;
  /** By path. They are kept while they apply, so that none loses the focus. */
  private readonly shown = new Map<string, HTMLElement>();
  private degree?: number;

  constructor(vocabulary: Vocabulary, edit: Controls['edit']) {
    [this.vocabulary, this.edit] = [vocabulary, edit];
  }

  /** Another scheme keeps none, since its parameters have ranges of their own. */
  clear(kept: readonly string[] = []): void {
    for (const [key, box] of this.shown) if (!kept.includes(key) && this.shown.delete(key)) box.remove();
  }

  show(declared: Mapping, understood?: Understood): void {
    const controls = controlsOf(declared, this.vocabulary, understood);
    this.degree = Number(controls.find(({ path }) => path.join('.') === 'basis.degree')?.value) || undefined;
    const keys = controls.map(({ path }) => path.join('.'));
    this.clear(keys);
    const places = { choices: 0, numbers: 0, parameters: 0 };
    for (const [k, control] of controls.entries()) {
      const [[key], box] = [control.path, cached(this.shown, keys[k], () => this.made(control))];
      const group = key === 'parameters' ? key : key in CHOICES ? 'choices' : 'numbers';
      const there = byId(group).children[places[group]++];
      if (there !== box) byId(group).insertBefore(box, there ?? null);
      this.fill(box, control);
    }
  }

  private made({ label, path, form }: Control): HTMLElement {
    const field = form === 'kind' ? element('select') : element('input', { spellcheck: false, autocomplete: 'off' });
    field.ariaLabel = label;
    field.onchange = () =>
      this.edit(
        path,
        form === 'kind' ? choiceOf(this.vocabulary, path[0], field.value, this.degree) : field.value.trim() || null,
      );
    const labelled = element('label', {}, element('span', {}, label), field);
    const box = element('div', { className: `control ${form}` }, labelled);
    if (form !== 'parameter') return box;
    const slider = element('input', { type: 'range', ariaLabel: `${label}, as a slider` });
    slider.oninput = () => {
      field.value = slider.value;
      this.edit(path, slider.value);
    };
    box.append(slider);
    return box;
  }

  private fill(box: HTMLElement, { path, value, form }: Control): void {
    const [field, slider] = box.querySelectorAll<HTMLInputElement>('select, input');
    if (form === 'kind') {
      const kinds = [...new Set([...offeredKinds(this.vocabulary, path[0]), value])];
      if (kinds.join() !== [...field.children].map(({ textContent }) => textContent).join())
        field.replaceChildren(...kinds.map((kind) => element('option', { value: kind }, kind)));
    }
    if (form === 'count') field.type = /^\d*$/.test(value) ? 'number' : 'text';
    // What is being typed is newer than the declaration.
    if (form === 'kind' || document.activeElement !== field || field.value === field.dataset.shown) field.value = value;
    field.dataset.shown = value;
    if (slider) placeSlider(slider, value);
  }
}

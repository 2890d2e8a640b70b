/** The controls above the editor. They hold no state of their own: they show the declaration, and edit its text. */

import { cached } from '../../../generator/algebra/lists.js';
import { isMapping, type Mapping } from '../../load/merge.js';
import { SchemaWalk } from '../../load/schema-walk.js';
import { choiceOf, offeredKinds } from '../edits.js';
import type { Understood, Vocabulary } from '../protocol.js';
import { byId, element } from './dom.js';

const CHOICES = { basis: 'Basis', weight: 'Weight', time: 'Time rule', linearisation: 'Linearisation' };
/** The options of a time rule that get a control. Those of a basis all do, if they take a number or a word. */
const RULE_OPTIONS = ['order', 'stages', 'theta', 'degree'];
/** The other options of a basis are folded away. */
const USUAL_OPTIONS = ['degree', 'points', 'order', 'tension', 'lambda', 'share', 'kernel', 'shape', 'higher'];
const COUNTS = ['degree', 'points', 'order', 'stages', 'continuity', 'diagonals', 'ends', 'polynomial'];
const SLIDER_STEPS = 40;

interface Control {
  readonly label: string;
  readonly path: readonly string[];
  readonly value: string;
  readonly form: 'kind' | 'word' | 'count' | 'constant' | 'parameter';
  /** What a control of the form `word` offers. */
  readonly words?: readonly string[];
}

const mappingOf = (value: unknown): Mapping =>
  isMapping(value) ? value : typeof value === 'string' ? { kind: value } : {};
const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);

/** Each option of a kind that takes a number, or one of some words. */
function plainOptions({ schema }: Vocabulary, choice: string, kind: string): [option: string, words?: string[]][] {
  const walk = new SchemaWalk(schema);
  const own = walk.memberOf(walk.top, choice)[1].filter(({ properties }) => properties?.kind?.const === kind);
  const options = Object.keys(own[0]?.properties ?? {}).filter((option) => option !== 'kind');
  return options.flatMap((option): [string, string[]?][] => {
    const [, branches] = walk.memberOf(own, option);
    const types = branches.flatMap(({ type }) => type ?? []);
    const words = types.includes('boolean') ? [true, false] : branches.flatMap((branch) => branch.enum ?? []);
    if (branches.some(({ properties }) => properties?.kind)) return [];
    if (words.length > 0) return [[option, words.map(String)]];
    return types.includes('string') ? [[option]] : [];
  });
}

function controlsOf(declared: Mapping, vocabulary: Vocabulary, understood?: Understood): Control[] {
  const control = (label: string, path: string[], form: Control['form']): Control => {
    const own = mappingOf(declared[path[0]])[path[1] ?? 'kind'];
    const value = (Array.isArray(own) ? own[Number(path[2])] : own) ?? understood?.defaults[path.join('.')] ?? '';
    return { label, path, form, value: typeof value === 'object' ? '' : String(value) };
  };
  const isSteady = understood?.isSteady ?? !isMapping(declared.run);
  const choices = Object.entries(CHOICES)
    .filter(([key]) => (key !== 'time' || !isSteady) && (key === 'basis' || 'equation' in declared))
    .flatMap(([key, label]) => {
      const kind = control(label, [key], 'kind');
      const options = plainOptions(vocabulary, key, kind.value)
        .filter(([option]) => key === 'basis' || (key === 'time' && RULE_OPTIONS.includes(option)))
        .map(([option, words]): Control => {
          const title = key === 'time' && option === 'degree' ? 'Its degree' : capitalised(option);
          const form = words ? 'word' : COUNTS.includes(option) ? 'count' : 'constant';
          return {
            ...control(key === 'basis' && option === 'order' ? 'Its order' : title, [key, option], form),
            words,
          };
        });
      return [kind, ...options];
    });
  const mesh = mappingOf(declared.mesh);
  const sizes = (label: string, key: string, form: Control['form']): Control[] => {
    const [size, axes] = [mesh[key], Object.keys(mappingOf(declared.domain))];
    if (!Array.isArray(size)) return key in mesh ? [control(label, ['mesh', key], form)] : [];
    return size.map((_, axis) => control(`${label} along ${axes[axis]}`, ['mesh', key, String(axis)], form));
  };
  return [
    ...choices,
    ...sizes('Cells', 'cells', 'count'),
    ...sizes('Cell width h', 'h', 'constant'),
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
    const places = { choices: 0, options: 0, numbers: 0, parameters: 0 };
    for (const [k, control] of controls.entries()) {
      const [[key], box] = [control.path, cached(this.shown, keys[k], () => this.made(control))];
      const isRare = key === 'basis' && control.path.length > 1 && !USUAL_OPTIONS.includes(control.path[1]);
      const group = key === 'parameters' ? key : isRare ? 'options' : key in CHOICES ? 'choices' : 'numbers';
      const there = byId(group).children[places[group]++];
      if (there !== box) byId(group).insertBefore(box, there ?? null);
      this.fill(box, control);
    }
  }

  private made({ label, path, form }: Control): HTMLElement {
    const isChosen = form === 'kind' || form === 'word';
    const field = isChosen
      ? element('select')
      : element('input', { spellcheck: false, autocomplete: 'off', placeholder: 'default' });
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

  private fill(box: HTMLElement, { path, value, form, words = [] }: Control): void {
    const [field, slider] = box.querySelectorAll<HTMLInputElement>('select, input');
    if (form === 'kind' || form === 'word') {
      const kinds = [
        ...new Set([...(form === 'kind' ? offeredKinds(this.vocabulary, path[0]) : ['', ...words]), value]),
      ];
      if (kinds.join() !== [...field.querySelectorAll('option')].map((option) => option.value).join())
        field.replaceChildren(...kinds.map((kind) => element('option', { value: kind }, kind || 'default')));
    }
    if (form === 'count') field.type = /^\d*$/.test(value) ? 'number' : 'text';
    // What is being typed is newer than the declaration.
    if (form === 'kind' || document.activeElement !== field || field.value === field.dataset.shown) field.value = value;
    field.dataset.shown = value;
    if (slider) placeSlider(slider, value);
  }
}

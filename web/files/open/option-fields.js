// The controls for the reader's options.
import { optionTable } from 'bornscope';
import { choicesOf } from '../../lab/choices.js';
import {
  checkbox,
  field,
  fieldRow,
  numberField,
  numbersIn,
  segments,
  select,
  textInput,
} from '../../widgets/controls.js';
import { fill, h, hint } from '../../widgets/dom.js';
import { localBinding } from '../../widgets/store.js';

/** @import { Binding } from '../../widgets/controls.js' */
/** @import { ReadingOptions } from './examination.js' */

/**
 * `set` changes only the options that it is given.
 * @typedef {Binding<ReadingOptions> & { get: () => ReadingOptions }} Options
 */

const LABELS = {
  normalisation: {
    paper: "The paper's",
    weighted: "The paper's, times π/L",
    'colton-kress': "Colton and Kress's",
    'colton-kress-weighted': "Colton and Kress's, times π/L",
  },
  timeFactor: { minus: 'exp(−iωt)', plus: 'exp(+iωt)' },
  incidence: { direction: 'Direction', source: "Source's position" },
};

/** Empty boxes leave the angles to the file. @param {Options} options @param {number} axis @returns {Binding<number | null>} */
function bindFirstAngle(options, axis) {
  const angles = () => [options.get().firstAngle ?? []].flat();
  return {
    watch: (show) => options.watch(() => show(angles()[axis] ?? null)),
    set(angle) {
      // Most files start both axes at the same angle.
      const pair =
        angle === null
          ? undefined
          : [0, 1].map((k) => (k === axis ? angle : (angles()[k] ?? angle)));
      options.set({ firstAngle: pair });
    },
  };
}

/** @param {Options} options */
export function conventionFields(options) {
  /** @param {keyof ReadingOptions} name @returns {Binding<any>} */
  const bind = (name) => ({
    watch: (show) => options.watch((all) => show(all[name] ?? optionTable.reading[name].default)),
    set: (value) => options.set({ [name]: value }),
  });
  /** @param {(...args: Parameters<typeof segments>) => HTMLElement} control @param {string} label @param {keyof typeof LABELS} name */
  const chooser = (control, label, name) =>
    control(label, bind(name), choicesOf(name, LABELS[name], optionTable.reading));
  return h(
    'section',
    { class: 'stack' },
    h('h3', {}, 'Conventions of the file'),
    chooser(select, 'Normalisation', 'normalisation'),
    chooser(segments, 'Time factor', 'timeFactor'),
    chooser(segments, 'Incidence angle gives', 'incidence'),
    fieldRow(
      ['First observation (°)', 'First incidence (°)'].map((label, axis) =>
        numberField(label, bindFirstAngle(options, axis), { placeholder: '0' }),
      ),
    ),
    h(
      'div',
      { class: 'option-list' },
      checkbox('Rows are incidence', bind('transpose')),
      checkbox('Angles run clockwise', bind('clockwise')),
      checkbox('Last row and column repeat the first', bind('repeatedEnd')),
    ),
    hint(
      'The data cannot reveal a picture that is turned or mirrored. Check the preview against what you know.',
    ),
  );
}

/** Follows each keystroke, so that the preview is there before the user looks for it. @param {Options} options */
export function kappaField(options) {
  const value = [options.get().kappa ?? []].flat().join(', ');
  const input = textInput({ value, placeholder: 'from the file' });
  input.addEventListener('input', () => {
    const kappa = numbersIn(input.value);
    options.set({ kappa: kappa.length > 0 ? kappa : undefined });
  });
  // A remedy may hand the choice back to the file.
  options.watch(({ kappa }) => kappa === null && (input.value = ''));
  return { input, element: field('Wave number κ', input) };
}

/** Hidden until the file turns out to hold a stack of samples. @param {Options} options */
export function sampleField(options) {
  /** @type {Binding<number | null>} */
  const binding = {
    watch: (show) => options.watch(({ sample }) => show(sample ?? null)),
    set: (sample) => options.set({ sample: sample ?? undefined }),
  };
  const element = numberField('Sample', binding, { placeholder: 'counted from 1' });
  element.hidden = !options.get().sample;
  return element;
}

/**
 * A group that is filled when the reader first lists its choices, and keeps them through errors.
 * @template Choice
 * @param {(choices: Choice[]) => (Node | string)[]} build
 */
function choiceGroup(build) {
  const element = h('fieldset', { class: 'field', hidden: true });
  return {
    element,
    /** @param {Choice[] | undefined} choices */
    offer(choices) {
      if (!element.hidden || !choices || choices.length < 2) return;
      fill(element, build(choices)).hidden = false;
    },
  };
}

/** @param {Options} options */
export function variableField(options) {
  const chosen = localBinding(options.get().variable ?? '');
  /** @param {{ name: string, shape: number[], isComplex: boolean }} candidate */
  function choice({ name, shape, isComplex }) {
    const input = h('input', { type: 'radio', name: 'variable' });
    input.addEventListener('change', () => options.set({ variable: name }));
    chosen.watch((current) => (input.checked = current === name));
    const size = `${shape.join(' × ')}, ${isComplex ? 'complex' : 'real'}`;
    return h(
      'label',
      { class: 'checkbox' },
      input,
      h('code', {}, name),
      h('span', { class: 'hint' }, size),
    );
  }
  /** @type {ReturnType<typeof choiceGroup<Parameters<typeof choice>[0]>>} */
  const group = choiceGroup((candidates) => [
    h('legend', {}, 'Matrix'),
    h('div', { class: 'option-list' }, candidates.map(choice)),
  ]);
  return { ...group, mark: chosen.set };
}

/** @param {Options} options */
export function frequencyField(options) {
  /** @type {(frequency: number, index: number, all: number[]) => HTMLElement} */
  function choice(frequency, _, all) {
    const picked = () => [options.get().frequency ?? all].flat().map(Number);
    return checkbox(`${frequency} GHz`, {
      watch: (show) => options.watch(() => show(picked().includes(frequency))),
      set(isOn) {
        const next = all.filter((each) => (each === frequency ? isOn : picked().includes(each)));
        options.set({ frequency: next.length > 0 ? next : picked() });
      },
    });
  }
  return choiceGroup((/** @type {number[]} */ all) => [
    h('legend', {}, 'Frequencies'),
    h('div', { class: 'option-list frequencies' }, all.map(choice)),
  ]);
}

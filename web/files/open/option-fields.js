// A control for any option, made from its entry in the API's table.
import { optionTable, readOption } from 'bornscope';
import { choicesOf } from '../../lab/choices.js';
import {
  button,
  buttonRow,
  checkbox,
  field,
  fieldSet,
  select,
  textInput,
} from '../../widgets/controls.js';
import { fill, h } from '../../widgets/dom.js';
import { isSame } from '../../widgets/store.js';
import { labelOf, WORDING } from './questions.js';

/** @import { Answers } from './examination.js' */

/**
 * What the reader has found in the files so far. It is kept through errors.
 * @typedef {object} Findings
 * @property {string} kind Of the field, or 'fresnel'.
 * @property {string[]} files The names of the companions.
 * @property {{ name: string, shape: number[], isComplex: boolean }[]} candidates
 * @property {number[]} frequencies In GHz, where there are some to pick from.
 * @property {Record<string, string>} inForce What holds for an option while it has no answer.
 */

/**
 * @typedef {object} Form
 * @property {import('../../widgets/controls.js').Binding<Answers> & { get: () => Answers }} answers
 *   `set` changes only those that it is given.
 * @property {ReturnType<typeof import('../../widgets/store.js').createStore<Findings>>} findings
 */

const OPTIONS = { ...optionTable.reconstruct, ...optionTable.reading };

/** @param {Findings['candidates'][number]} candidate */
const mayBePoints = ({ shape, isComplex }) => !isComplex && Math.min(...shape) <= 3;

/**
 * What an option that takes a name might name.
 * @param {string} name
 * @param {Findings} findings
 * @returns {[value: string, label: string][]}
 */
function namesFor(name, { candidates, files, inForce }) {
  if (name === 'variable') {
    return (candidates.length > 1 ? candidates : []).map((each) => [
      each.name,
      `${each.name} (${each.shape.join(' × ')}, ${each.isComplex ? 'complex' : 'real'})`,
    ]);
  }
  const fitting = candidates.filter((each) =>
    name === 'incident' ? each.isComplex && each.name !== inForce.variable : mayBePoints(each),
  );
  return [...files, ...fitting.map((each) => each.name)].map((each) => [each, each]);
}

/** Follows each keystroke, so that the preview is there before the user looks for it. @param {string} name @param {Form} form */
function textBox(name, { answers, findings }) {
  const { help, placeholder } = OPTIONS[name];
  const { empty = '', auto } = WORDING[name] ?? {};
  const takesName = placeholder === 'name';
  const input = textInput({ name, title: help, autocapitalize: 'none', spellcheck: 'false' });
  function typed() {
    const text = input.value.trim();
    // People also set numbers apart by spaces and semicolons, and copy a typeset minus.
    const list = text.replaceAll('−', '-').replace(/\s*;\s*|(?<=\d)\s+(?=-?[\d.])/g, ',');
    return text ? readOption(name, takesName ? text : list) : undefined;
  }
  input.addEventListener('input', () => answers.set({ [name]: typed() }));
  answers.watch((all) => {
    if (!isSame(all[name], typed())) input.value = [all[name] ?? []].flat().join(', ');
  });
  findings.watch(['inForce'], ({ inForce }) => (input.placeholder = inForce[name] ?? empty));

  const offers = buttonRow();
  findings.watch(['candidates', 'files'], (found) => {
    const values = takesName ? namesFor(name, found) : auto ? [['auto', auto]] : [];
    fill(
      offers,
      values.map(([value, label]) => button(label, () => answers.set({ [name]: value }))),
    );
  });
  const element = field(labelOf(name), input, h('div', { class: 'answer wrap' }, input, offers));
  element.classList.toggle('short', !takesName && !auto && empty.length < 15);
  return element;
}

/** @param {string} name @param {Form} form */
export function optionField(name, form) {
  const { answers } = form;
  const { choices, placeholder, default: initial } = OPTIONS[name];
  if (placeholder && !choices) return textBox(name, form);
  /** @type {import('../../widgets/controls.js').Binding<any>} */
  const binding = {
    watch: (show) => answers.watch((all) => show(all[name] ?? initial ?? '')),
    set: (value) => answers.set({ [name]: value === (initial ?? '') ? undefined : value }),
  };
  if (!choices) return checkbox(labelOf(name), binding);
  const listed = choicesOf(name, WORDING[name]?.choices ?? {}, OPTIONS);
  if (initial === undefined) listed.unshift(['', WORDING[name]?.empty ?? "The file's"]);
  return select(labelOf(name), binding, listed);
}

/** Hidden unless the file has frequencies to pick from. @param {Form} form */
export function frequencyPicker({ answers, findings }) {
  /** @type {(frequency: number, index: number, all: number[]) => HTMLElement} */
  function choice(frequency, _, all) {
    const picked = () => [answers.get().frequency ?? all].flat();
    return checkbox(`${frequency} GHz`, {
      watch: (show) => answers.watch(() => show(picked().includes(frequency))),
      set(isOn) {
        const next = all.filter((each) => (each === frequency ? isOn : picked().includes(each)));
        answers.set({ frequency: next.length > 0 ? next : picked() });
      },
    });
  }
  const list = h('div', { class: 'frequencies' });
  const element = fieldSet('Frequencies', list);
  findings.watch(['frequencies'], ({ frequencies }) => {
    fill(list, frequencies.map(choice));
    element.hidden = frequencies.length < 2;
  });
  return element;
}

// Labelled native controls. Each shows a binding's value and follows it.
import { readNumber } from 'bornscope';
import { fill, h, uniqueId } from './dom.js';
import { attempt } from './messages.js';

/** @import { Attributes, Child } from './dom.js' */

/**
 * @template Value
 * @typedef {object} Binding
 * @property {(show: (value: Value) => void) => unknown} watch Calls `show` now and on each change.
 * @property {(value: Value, options?: { draft?: boolean }) => void} set
 */

/**
 * @template Value
 * @typedef {readonly (readonly [Value, string])[]} Choices Values with their labels.
 */

/**
 * @typedef {object} NumberOptions
 * @property {number} [min]
 * @property {number} [max]
 * @property {number} [step] Of a slider. Typed numbers need not be multiples of it.
 * @property {boolean} [whole]
 * @property {number} [scale] The value is shown times this, such as 100 for per cent.
 * @property {string} [unit]
 * @property {string} [placeholder] What an empty box means; it makes the value `null`.
 */

/** @param {string} label @param {HTMLElement} control @param {Child} [content] */
export function field(label, control, content = control) {
  control.id = uniqueId();
  return h('div', { class: 'field' }, h('label', { for: control.id }, label), content);
}

/** Several controls under one label. @param {string} label @param {HTMLElement} content */
export const fieldSet = (label, content) =>
  h('fieldset', { class: 'field' }, h('legend', {}, label), content);

/** @param {(Child | Child[])[]} fields */
export const fieldRow = (...fields) => h('div', { class: 'fields wrap' }, ...fields);

/** @param {(Child | Child[])[]} buttons */
export const buttonRow = (...buttons) => h('div', { class: 'buttons wrap' }, ...buttons);

/** @param {Child | Child[]} label @param {() => unknown} onclick @param {Attributes} [attributes] */
export const button = (label, onclick, attributes = {}) =>
  h('button', { type: 'button', onclick, ...attributes }, label);

/**
 * A button for work that takes time: the page is busy meanwhile, and a failure becomes a message.
 * @param {Child | Child[]} label
 * @param {() => Promise<unknown>} action
 * @param {Attributes} [attributes]
 */
export const actionButton = (label, action, attributes) =>
  button(label, () => attempt(action()), attributes);

/**
 * A menu without a visible label.
 * @template Value
 * @param {string} label
 * @param {Binding<Value>} binding
 * @param {Choices<NoInfer<Value>> | (() => Choices<NoInfer<Value>>)} choices
 */
export function menu(label, binding, choices) {
  const current = () => (typeof choices === 'function' ? choices() : choices);
  const element = h('select', { 'aria-label': label });
  element.addEventListener('change', () => binding.set(current()[element.selectedIndex][0]));
  let listed = '';
  binding.watch((value) => {
    const options = current();
    if (listed !== JSON.stringify(options)) {
      listed = JSON.stringify(options);
      fill(
        element,
        options.map(([option, text]) => h('option', { value: String(option) }, text)),
      );
    }
    element.selectedIndex = options.findIndex(([option]) => option === value);
  });
  return element;
}

/**
 * @template Value
 * @param {string} label
 * @param {Binding<Value>} binding
 * @param {Choices<NoInfer<Value>> | (() => Choices<NoInfer<Value>>)} choices
 */
export const select = (label, binding, choices) => field(label, menu(label, binding, choices));

/**
 * Radio buttons that look like one switch.
 * @template Value
 * @param {string} label
 * @param {Binding<Value>} binding
 * @param {Choices<NoInfer<Value>>} choices
 */
export function segments(label, binding, choices) {
  const name = uniqueId();
  const options = choices.map(([value, text]) => {
    const input = h('input', { type: 'radio', name, value: String(value) });
    input.addEventListener('change', () => binding.set(value));
    binding.watch((current) => (input.checked = current === value));
    return h('label', {}, input, h('span', {}, text));
  });
  return fieldSet(label, h('div', { class: 'segments raised' }, options));
}

/** @param {string} label @param {Binding<boolean>} binding */
export function checkbox(label, binding) {
  const input = h('input', { type: 'checkbox' });
  input.addEventListener('change', () => binding.set(input.checked));
  binding.watch((value) => (input.checked = value));
  return h('label', { class: 'checkbox' }, input, label);
}

/** Hides the noise of binary fractions, as in 0.07 * 100. @param {number} value */
const tidy = (value) => Number(value.toPrecision(12));

/** @param {Binding<any>} binding @param {NumberOptions} options */
function numberInput(binding, { min, max, whole, scale = 1, placeholder }) {
  const step = whole ? 1 : 'any';
  const input = h('input', { type: 'number', min, max, step, placeholder, required: !placeholder });
  let shown = '';
  input.addEventListener('change', () => {
    if (!input.reportValidity()) return;
    binding.set(input.value === '' ? null : tidy(input.valueAsNumber / scale));
  });
  input.addEventListener('blur', () => input.checkValidity() || (input.value = shown));
  binding.watch((value) => {
    input.value = shown = value === null ? '' : String(tidy(value * scale));
  });
  return input;
}

/**
 * @param {string} label
 * @param {Binding<number> | Binding<number | null>} binding
 * @param {NumberOptions} [options]
 */
export const numberField = (label, binding, options = {}) =>
  field(label, numberInput(binding, options));

/**
 * A slider with a box for the exact value, which may lie beyond the slider's `range`.
 * @param {string} label
 * @param {Binding<number> | Binding<number | null>} binding
 * @param {NumberOptions & { range: [number, number], automatic?: () => number }} options
 *   `automatic` is where the slider stands while the box is empty.
 */
export function slider(label, binding, options) {
  const { range, step = 1, scale = 1, unit, automatic } = options;
  const rail = h('input', { type: 'range', min: range[0], max: range[1], step });
  let [latest, draft] = [/** @type {any} */ (null), false];
  binding.watch((value) => {
    latest = value;
    rail.value = String((value ?? automatic?.() ?? 0) * scale);
  });
  rail.addEventListener('pointerdown', () => (draft = true));
  rail.addEventListener('input', () => binding.set(tidy(rail.valueAsNumber / scale), { draft }));
  // A slider that is let go where it was picked up sends no `change`.
  for (const type of ['change', 'pointerup', 'pointercancel', 'blur']) {
    rail.addEventListener(type, () => {
      if (draft) binding.set(latest);
      draft = false;
    });
  }

  const box = numberInput(binding, options);
  box.setAttribute('aria-label', `${label}, exact value`);
  const row = h('div', { class: 'slider' }, rail, box, unit && h('span', {}, unit));
  return field(label, rail, row);
}

/** @param {Attributes} [attributes] */
export const textInput = (attributes) =>
  h('input', { type: 'text', autocomplete: 'off', ...attributes });

/** @param {string} label @param {Binding<string>} binding */
export function textField(label, binding) {
  const input = textInput({ maxlength: 200 });
  input.addEventListener('change', () => binding.set(input.value));
  binding.watch((value) => (input.value = value));
  return field(label, input);
}

/** @param {(...files: File[]) => Promise<unknown>} open @param {Attributes} [attributes] */
export function filePicker(open, attributes) {
  const input = h('input', { type: 'file', ...attributes });
  input.addEventListener('change', async () => {
    if (input.files?.[0]) await attempt(open(...input.files));
    // Otherwise the same file could not be picked again.
    input.value = '';
  });
  return input;
}

/** @param {string} text A typed list. @returns {number[]} With NaN for what is no number. */
export const numbersIn = (text) =>
  text
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map(readNumber);

// The tools with which a scene is made. They take the place of the data.
import { isEmbedded } from '../../lab/embed.js';
import { truthOf } from '../../lab/settings.js';
import { getState, watchState } from '../../lab/state.js';
import {
  actionButton,
  button,
  buttonRow,
  fieldRow,
  fieldSet,
  filePicker,
  numberField,
  segments,
  select,
  slider,
} from '../../widgets/controls.js';
import { fill, h, hint } from '../../widgets/dom.js';
import { icon, iconButton } from '../../widgets/icons.js';
import { successiveSignals } from '../../widgets/jobs.js';
import { inspector } from './inspector.js';
import { KEYS_HINT } from './keyboard.js';
import { newShape } from './new-shapes.js';
import { addPicture } from './picture.js';
import { addShape, editor, nameOf, setShapes, shapeOf } from './selection.js';

/** @import { Choices } from '../../widgets/controls.js' */
/** @import { Target } from './selection.js' */

function addButtons() {
  const picker = filePicker(addPicture, { accept: 'image/png,image/jpeg' });
  const types = /** @type {const} */ (['disc', 'bump', 'ellipse', 'polygon', 'formula']);
  return fieldSet(
    'Add',
    buttonRow(
      types.map((type) =>
        button([icon(type), type[0].toUpperCase() + type.slice(1)], () => addShape(newShape(type))),
      ),
      button([icon('image'), 'Image…'], () => picker.click()),
    ),
  );
}

/** The selected thing's name and its exact values. */
function selectionRow() {
  /** @returns {Choices<Target | null>} */
  const choices = () => [
    [null, 'Nothing'],
    ...[/** @type {Target} */ ('roi'), ...(truthOf(getState())?.shapes.keys() ?? [])].map(
      (target) => /** @type {const} */ ([target, nameOf(target)]),
    ),
  ];
  /** @param {() => unknown} listener */
  const watch = (listener) => {
    editor.watch(['selected'], listener);
    watchState(['scene', 'file', 'compare'], listener);
  };
  const values = h('div', { class: 'contents' });
  const nextTies = successiveSignals();
  let shown = '';
  watch(() => {
    const { selected } = editor.get();
    if (!choices().some(([target]) => target === selected)) return editor.set({ selected: null });
    const wanted = `${selected} ${shapeOf(selected)?.type}`;
    if (wanted === shown) return;
    shown = wanted;
    const ties = nextTies();
    const advice = `Click a shape or the dashed rim to select it. ${KEYS_HINT}`;
    fill(values, selected === null ? hint(advice) : inspector(selected, ties));
  });
  const binding = {
    ...editor.bind('selected'),
    watch: (/** @type {(value: any) => void} */ show) => watch(() => show(editor.get().selected)),
  };
  return fieldRow(select('Selected', binding, choices), values);
}

const brushRow = () =>
  fieldRow(
    slider('Brush radius', editor.bind('brushRadius'), {
      range: [2, 30],
      min: 1,
      max: 100,
      scale: 100,
      unit: '%',
    }),
    numberField('Brush value', editor.bind('brushValue'), { min: -0.99 }),
    hint('Write a word, and watch it come back. The eraser takes away paint only.'),
  );

/** @param {HTMLElement} container @param {() => Promise<unknown>} onHide Makes a game of the scene. */
export function mountToolbar(container, onHide) {
  const tools = fieldRow(
    segments('Tool', editor.bind('tool'), [
      ['select', 'Select'],
      ['brush', 'Brush'],
      ['eraser', 'Eraser'],
    ]),
    button('Clear the scene', () => setShapes([])),
  );
  const [adding, selection, brush] = [addButtons(), selectionRow(), brushRow()];
  const close = iconButton('close', 'Close the editor', () => editor.set({ isOpen: false }));
  const hide = actionButton('Hide it for a friend', onHide);
  const head = h('div', { class: 'panel-head' }, h('h2', {}, 'Make your own'), hide, close);
  fill(container, head, tools, selection, brush, adding);
  editor.watch(['tool'], ({ tool }) => {
    selection.hidden = tool !== 'select';
    brush.hidden = tool === 'select';
  });
  watchState(['file', 'compare'], (state) => {
    tools.hidden = adding.hidden = !truthOf(state);
    hide.hidden = tools.hidden || isEmbedded;
    if (tools.hidden) editor.set({ tool: 'select' });
  });
}
